// Tasks on an exercise set, each in a worker of its own.
import type { Pick, Task } from "../lib/api";
import type { Job } from "../lib/platform";
import { messageOf } from "../lib/text";
import { contentOf, pickFiles } from "./files.svelte";
import { runJob } from "./jobs";
import type { Session } from "./session";
import type { Bytes, Calls } from "./worker/backend";

/** They are all in memory at once. */
const MAX_BYTES = 256 << 20;

export async function saveTask(session: Session, task: Task, job: Job): Promise<boolean> {
  const errand = await session.ask("errand", task);
  job.onprogress?.(0);
  const { bytes } = await runJob(await session.module, ["make", null, errand.bytes], job);
  return session.save({ saveTask: errand.value }, bytes);
}

export async function runTask(session: Session, task: Task, pick: Pick | null, job: Job): Promise<boolean> {
  // A browser shows its picker only during the tap, so that comes first.
  const picked = pick ? await pickFiles({ multiple: true, webkitdirectory: pick === "folder" }) : [];
  if (pick && picked.length === 0) return false;
  job.onprogress?.(0);
  const { files, contents } = await read(picked);
  const errand = await session.ask("errand", task);
  const bytes = new Uint8Array(await new Blob([...contents, errand.bytes]).arrayBuffer());
  const findings = await runJob(await session.module, ["run", files, bytes], job);
  await session.call("useFindings", findings.bytes);
  return true;
}

/** In order of name. A file that cannot be read stays in the list, with the reason. */
async function read(picked: File[]) {
  const nameOf = (file: File) => file.webkitRelativePath || file.name;
  const [files, contents] = [[], []] as [Calls["run"][0], Bytes[]];
  let total = 0;
  for (const file of picked.sort((a, b) => (nameOf(a) < nameOf(b) ? -1 : 1))) {
    try {
      const content = await contentOf(file);
      files.push({ name: nameOf(file), length: content.length, problem: null });
      contents.push(content);
      total += content.length;
    } catch (error) {
      files.push({ name: nameOf(file), length: 0, problem: messageOf(error).spoken });
    }
    if (total > MAX_BYTES) throw new Error("That is more than the limit of 256 MiB. Choose fewer files at a time.");
  }
  return { files, contents };
}
