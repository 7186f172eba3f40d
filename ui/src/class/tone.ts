/** How a verdict is shown. */
export type Tone = "good" | "partial" | "bad" | "none";
