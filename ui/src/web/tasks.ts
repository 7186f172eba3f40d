// Tasks on an exercise set, each in a worker of its own.
import type { Pick, Task } from "../lib/api";
import type { Delivery, Job } from "../lib/platform";
import { messageOf } from "../lib/text";
import { contentOf, pickFiles } from "./files.svelte";
import { runJob } from "./jobs";
import type { Session } from "./session";
import type { Bytes, PickedFile } from "./worker/backend";

/** They are all in memory at once. */
const MAX_BYTES = 256 << 20;

interface Read {
  files: PickedFile[];
  contents: Bytes[];
}

export async function saveTask(session: Session, task: Task, job: Job): Promise<Delivery | null> {
  const errand = await session.ask("errand", task);
  job.onprogress?.(0);
  const made =
    task.type === "package"
      ? runOn("package", await read(await ownFiles()), errand.bytes, job)
      : runJob(["make", null, errand.bytes], job);
  return session.deliver({ saveTask: errand.value }, (await made).bytes);
}

/** The app itself, which a SCORM package carries. The list is written by ui/web-app.ts. */
async function ownFiles(): Promise<File[]> {
  async function fetched(name: string) {
    const response = await fetch(`./${name === "index.html" ? "" : name}`).catch(() => null);
    if (!response?.ok) throw new Error("Part of the app has not been downloaded yet. Try again with a network.");
    return new File([await response.blob()], name);
  }
  return Promise.all((JSON.parse(await (await fetched("files.json")).text()) as string[]).map(fetched));
}

async function runOn(call: "run" | "package", { files, contents }: Read, errand: Bytes, job: Job) {
  return runJob([call, files, new Uint8Array(await new Blob([...contents, errand]).arrayBuffer())], job);
}

export async function runTask(session: Session, task: Task, pick: Pick | null, job: Job): Promise<boolean> {
  // A browser shows its picker only during the tap, so that comes first.
  const picked = pick ? await pickFiles({ multiple: true, webkitdirectory: pick === "folder" }) : [];
  if (pick && picked.length === 0) return false;
  job.onprogress?.(0);
  const files = await read(picked);
  const findings = await runOn("run", files, (await session.ask("errand", task)).bytes, job);
  await session.call("useFindings", findings.bytes);
  return true;
}

/** In order of name. A file that cannot be read stays in the list, with the reason. */
async function read(picked: File[]): Promise<Read> {
  const nameOf = (file: File) => file.webkitRelativePath || file.name;
  const [files, contents] = [[], []] as [PickedFile[], Bytes[]];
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
