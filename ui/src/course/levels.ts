import type { Level } from "../lib/api";

/** How the path names each writing level, and how it invites the student to it. */
export const LEVELS: Record<Level, { name: string; invitation?: { why: string; action: string } }> = {
  app: { name: "App writes" },
  blanks: {
    name: "Blanks",
    invitation: { why: "Ready to write a little? You fill in the lines.", action: "Try it in Blanks" },
  },
  all: {
    name: "I write",
    invitation: { why: "Ready to write it all, as you will on paper?", action: "Write it myself" },
  },
  words: {
    name: "In words",
    invitation: { why: "Ready to leave the rules behind? You choose each sentence.", action: "Try it in words" },
  },
};
