/** What a row is to the user just now. */
export type Standing = keyof typeof TAGS;

export const TAGS = {
  goal: { icon: "goal", word: "Goal", spoken: "current goal" },
  resource: { icon: "resource", word: "Resource", spoken: "current resource" },
  "dead-end": { icon: "deadEnd", word: "Dead end", spoken: "dead end" },
  hinted: { icon: "hint", word: "Try this", spoken: "can be used, hinted" },
  flawed: { icon: "warning", word: "Wrong", spoken: "flawed" },
  usable: { icon: "usable", word: "Use", spoken: "can be used" },
  open: { icon: "goal", word: "To do", spoken: "" },
  added: { icon: "plus", word: "New", spoken: "" },
} as const;
