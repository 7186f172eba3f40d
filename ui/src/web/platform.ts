import type { ExportOptions, Reply, Request, Screen } from "../lib/api";
import type { Job, Keeping, Platform, PlatformEvent } from "../lib/platform";
import { watchBackButton } from "./back-button";
import { contentOf, offerFile, pickFiles } from "./files.svelte";
import { runJob } from "./jobs";
import { Session } from "./session";
import { tabsWork } from "./tab";
import { runTask, saveTask } from "./tasks";
import type { Answer, Bytes } from "./worker/backend";

const listeners = new Set<(event: PlatformEvent) => void>();
const tell = (event: PlatformEvent) => listeners.forEach((hear) => hear(event));
let keeping: Keeping = { fileName: null, state: "saved", problem: null };

export const session = new Session((now, id) => {
  tabsWork.set(id);
  keeping = now;
  tell({ type: "keeping", keeping });
});

// Leaving loses nothing, unless the browser has refused a draft.
addEventListener("beforeunload", (event) => {
  if (keeping.state === "failed") event.preventDefault();
});

let wantsFullScreen = false;
// The browser has its own ways out of full screen.
document.addEventListener("fullscreenchange", () => {
  if (wantsFullScreen && !document.fullscreenElement) tell({ type: "command", command: "fullScreen" });
});

/** A link is followed once: after that, a reload is to find the work and not the bare exercise. */
async function followLink(): Promise<Screen | null> {
  const fragment = location.hash;
  if (!fragment) return null;
  history.replaceState(history.state, "", location.pathname + location.search);
  return session.use((desk) => desk.openLink(fragment));
}

addEventListener("hashchange", () => location.hash && tell({ type: "arrived" }));
watchBackButton((leave) => tell({ type: "back", leave }));

/** The backend has the font already, and a second copy would add a seventh to the download. */
async function loadFont(): Promise<void> {
  document.fonts.add(await new FontFace("Proof", (await session.call("font", null)).bytes).load());
}
const fontLoaded = loadFont();

let foreseen: Reply;

function request(request: Request, until?: Promise<void>): Promise<Reply> {
  return session.use(async (desk) => {
    await until;
    const json = await desk.request(request);
    // A copy, so that the same refusal is news each time.
    const reply = json === null ? { ...foreseen } : (JSON.parse(json) as Reply);
    if (request.type === "foresee") foreseen = reply;
    return reply;
  });
}

async function launch(): Promise<Screen> {
  await fontLoaded;
  const linked = await followLink();
  if (linked) return linked;
  const id = tabsWork.takeFromBeforeReload();
  const resumed = id ? await session.use((desk) => desk.resume(id)).catch(() => null) : null;
  if (resumed) return resumed;
  const reply = await request({ type: "view" });
  return reply.type === "screen" ? reply.screen : { type: "start" };
}

/** Asks for a file and reads it. An error names the file. Null if the user cancels. */
async function withFile<T>(read: (name: string, bytes: Bytes) => Promise<T>): Promise<T | null> {
  const [file] = await pickFiles();
  try {
    return file ? await read(file.name, await contentOf(file)) : null;
  } catch (cause) {
    throw new Error(`“${file?.name ?? ""}” could not be opened. ${cause instanceof Error ? cause.message : ""}`, {
      cause,
    });
  }
}

const stemOf = (title: string) => keeping.fileName?.replace(/\.[^.]*$/, "") ?? title;

/** `demonstration` is null to save the work as what it is. */
async function save(demonstration: boolean | null): Promise<boolean> {
  const file = await session.call("file", demonstration);
  const name = await offerFile(stemOf(file.value.title), file.value.extension, file.bytes);
  if (name) await session.use((desk) => desk.saved(name, file));
  return name !== null;
}

async function exported(options: ExportOptions, job: Job): Promise<Answer<"export">> {
  const proof = await session.call("proof", null);
  return runJob(await session.module, ["export", options, proof.bytes], job);
}

/** A browser. The backend runs in workers, and work is kept in IndexedDB. */
export const platform: Platform = {
  address: new URL(".", location.href).href,
  request,
  launch,
  open: () => withFile((name, bytes) => session.use((desk) => desk.open(name, bytes))),
  openLink: (fragment) => session.use((desk) => desk.openLink(fragment)),
  save: () => save(null),
  saveAs: (kind) => save(kind === "demonstration"),
  recent: () => session.use((desk) => desk.recent()),
  resume: (id) => session.use((desk) => desk.resume(id)),
  forget: (id) => session.use((desk) => desk.forget(id)),
  async shareSystem(name) {
    const text = new Map((await session.call("systems", null)).value).get(name);
    if (!text) throw new Error(`You have no system called “${name}”.`);
    return (await offerFile(name, "nds", new TextEncoder().encode(text))) !== null;
  },
  addSystem: () => withFile((_, bytes) => session.use((desk) => desk.addSystem(bytes))),
  export: async (options, job) => (await exported(options, job)).bytes.buffer,
  async saveExport(options, job) {
    const [{ value: extension, bytes }, work] = await Promise.all([exported(options, job), session.call("file", null)]);
    return (await offerFile(stemOf(work.value.title), extension, bytes)) !== null;
  },
  async saveLatexPackage() {
    return (await offerFile("ndplanner", "sty", (await session.call("latexPackage", null)).bytes)) !== null;
  },
  async coach(ask, job) {
    const { value: patience, bytes } = await session.call("ask", ask);
    const finding = await runJob(await session.module, ["search", patience, bytes], job);
    return (await session.call("hear", null, finding.bytes)).value;
  },
  followCoach: async () => (await session.call("followCoach", null)).value,
  saveTask: (task, job) => saveTask(session, task, job),
  runTask: (task, pick, job) => runTask(session, task, pick, job),
  async setFullScreen(on) {
    wantsFullScreen = on;
    // An installed app on an iPad has the whole screen already, and no way to ask for it.
    if (!document.fullscreenEnabled || on === (document.fullscreenElement !== null)) return;
    await (on ? document.documentElement.requestFullscreen() : document.exitFullscreen());
  },
  listen(listener) {
    listeners.add(listener);
    return () => listeners.delete(listener);
  },
};
