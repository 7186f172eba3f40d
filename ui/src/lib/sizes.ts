import { MediaQuery } from "svelte/reactivity";

export const isNarrow = new MediaQuery("(width < 700px)");
/** A phone held sideways. */
export const isShort = new MediaQuery("(height < 500px) and (width >= 600px)");
export const isVast = new MediaQuery("(width >= 1600px)");
