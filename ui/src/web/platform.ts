import type { Call, ExportOptions, FileAddress, Reply, Request, Screen } from "../lib/api";
import { isInPackage } from "../lib/package";
import type { Fields } from "../lib/stored";
import type { Job, Platform, PlatformEvent } from "../lib/platform";
import { messageOf } from "../lib/text";
import { BackButton } from "./back-button";
import { contentOf, pickFiles } from "./files.svelte";
import { runJob } from "./jobs";
import { Session } from "./session";
import { runTask, saveTask } from "./tasks";
import type { Answer, Bytes } from "./worker/backend";

const listeners = new Set<(event: PlatformEvent) => void>();
const tell = (event: PlatformEvent) => listeners.forEach((hear) => hear(event));
let isWorkAtRisk = false;

export const session = new Session((notice) => {
  if (notice.type === "keeping") isWorkAtRisk = notice.keeping.atRisk;
  tell(notice);
});

// Leaving loses nothing, unless the browser has refused a draft.
addEventListener("beforeunload", (event) => {
  if (isWorkAtRisk) event.preventDefault();
});

// A tab that is out of sight may be frozen, and hear nothing of what other tabs change.
document.addEventListener("visibilitychange", () => {
  session.call(document.hidden ? "flush" : "refresh").catch((error: unknown) => console.warn(error));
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
  return platform.openLink(fragment);
}

addEventListener("hashchange", () => location.hash && tell({ type: "arrived" }));
const backButton = new BackButton((leave) => tell({ type: "back", leave }));

/** The backend has the font already, and a second copy would add a seventh to the download. */
async function loadFont(): Promise<void> {
  document.fonts.add(await new FontFace("Proof", (await session.ask("font", null)).bytes).load());
}
const fontLoaded = loadFont();

async function request(request: Request): Promise<Reply> {
  return JSON.parse(await session.use((shell) => shell.request(request))) as Reply;
}

/** The released version kept only the id of the tab's work, and an update comes to this one by a reload. */
function takeOlderPlace(): object | undefined {
  try {
    const work = sessionStorage.getItem("open work");
    sessionStorage.removeItem("open work");
    return work ? { work } : undefined;
  } catch {
    return undefined;
  }
}

async function launch(place?: Fields): Promise<Screen> {
  await fontLoaded;
  // A link leads elsewhere than to the last work.
  const last = JSON.stringify(
    place && location.hash
      ? { level: place.level, textbook: place.textbook }
      : ((isInPackage ? undefined : takeOlderPlace()) ?? place ?? null),
  );
  const screen = await session.call<Screen>({ launch: { file: null, last, isReload: true, isTablet: false } });
  return (await followLink()) ?? screen;
}

/** Asks for a file, and makes a call with it. Null if the user cancels. */
async function withFile<T>(call: (address: FileAddress) => Call): Promise<T | null> {
  const [file] = await pickFiles();
  if (!file) return null;
  // Only the module that is fetched later can read a spreadsheet.
  const asTable = async (bytes: Bytes) =>
    /\.xlsx$/i.test(file.name)
      ? (await runJob(["spreadsheet", null, bytes], { signal: new AbortController().signal })).bytes
      : bytes;
  const bytes = await contentOf(file)
    .then(asTable)
    .catch((cause: unknown) => {
      throw new Error(`“${file.name}” could not be opened. ${messageOf(cause).spoken}`, { cause });
    });
  return session.call(call({ name: file.name }), bytes);
}

async function exported(options: ExportOptions, job: Job): Promise<Answer<"export">> {
  const proof = await session.ask("proof", null);
  return runJob(["export", options, proof.bytes], job);
}

/** A browser. The backend runs in workers, and work is kept in IndexedDB. */
export const platform: Platform = {
  address: new URL(".", location.href).href,
  isOwnWindow: matchMedia("(display-mode: standalone)").matches,
  request,
  launch,
  open: () => withFile((address) => ({ open: address })),
  openLink: (fragment) => session.call({ openLink: fragment }),
  save: () => session.save({ save: null }),
  saveAs: (kind) => session.save({ save: kind }),
  recent: () => session.call("recent"),
  resume: (id) => session.call({ resume: id }),
  forget: (id) => session.call({ forget: id }),
  unsavedWork: () => session.call("unsavedWork"),
  nextStudent: () => session.call("nextStudent"),
  shareSystem: (name) => session.save({ shareSystem: name }),
  addSystem: () => withFile((address) => ({ addSystem: address })),
  export: async (options, job) => (await exported(options, job)).bytes.buffer,
  async exportWarning(options, job) {
    const proof = await session.ask("proof", null);
    return (await runJob(["exportWarning", options, proof.bytes], job)).value;
  },
  async saveExport(options, job) {
    const { value: extension, bytes } = await exported(options, job);
    return session.deliver({ saveExport: extension }, bytes);
  },
  saveLatexPackage: () => session.deliver("saveLatexPackage"),
  async coach(ask, job) {
    const { value: patience, bytes } = await session.ask("ask", ask);
    const finding = await runJob(["search", patience, bytes], job);
    await session.call("hear", finding.bytes);
    return finding.value;
  },
  followCoach: () => session.call("followCoach"),
  async taskWarning(task, job) {
    const errand = await session.ask("errand", task);
    return (await runJob(["taskWarning", null, errand.bytes], job)).value;
  },
  saveTask: (task, job) => saveTask(session, task, job),
  runTask: (task, pick, job) => runTask(session, task, pick, job),
  async setFullScreen(on) {
    wantsFullScreen = on;
    // An installed app on an iPad has the whole screen already, and no way to ask for it.
    if (!document.fullscreenEnabled || on === (document.fullscreenElement !== null)) return;
    await (on ? document.documentElement.requestFullscreen() : document.exitFullscreen());
  },
  setLevels: (levels) => backButton.setLevels(levels),
  listen(listener) {
    listeners.add(listener);
    return () => listeners.delete(listener);
  },
};
