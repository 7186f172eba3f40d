// What clearing a shared tablet does. The work is opened in the backend alone: the start screen stays where it is.
import type { Platform, RecentWork } from "../lib/platform";

/** The tutor's: a demonstration, or an exercise set with no answers. */
export function isMaterial(work: RecentWork): boolean {
  return work.demonstration || work.tally?.begun === 0;
}

async function withWork<T>(platform: Platform, { id }: RecentWork, action: () => Promise<T>): Promise<T> {
  await platform.resume(id);
  try {
    return await action();
  } finally {
    await platform.request({ type: "close" });
  }
}

/** Always asks where: the work's own file may be the tutor's. False if the user cancels. */
export function saveUnseen(platform: Platform, work: RecentWork): Promise<boolean> {
  return withWork(platform, work, () => platform.saveAs("editable"));
}

export async function clearStudentsWork(platform: Platform): Promise<void> {
  const [recent, reply] = [await platform.recent(), await platform.request({ type: "course" })];
  const builtIn = reply.type === "course" ? reply.course.sets : [];
  const atHand = new Set([...builtIn, ...recent.filter(isMaterial)].map(({ tally }) => tally?.key));
  // A set that is here only with answers in it is kept without them, before anything is removed.
  for (const work of recent) {
    if (!work.tally || atHand.has(work.tally.key)) continue;
    atHand.add(work.tally.key);
    const restart = async () => {
      const reply = await platform.request({ type: "inSet", request: { type: "startAfresh" } });
      if (reply.type === "refused") throw new Error(reply.message.spoken);
    };
    // A file that has been taken away cannot be opened, and then nothing of it is here to keep.
    await withWork(platform, work, restart).catch((error: unknown) => {
      if (work.draft) throw error;
    });
  }
  for (const work of await platform.recent()) if (!isMaterial(work)) await platform.forget(work.id);
}
