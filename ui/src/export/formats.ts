import type { Format, ProofLayout } from "../lib/api";

export type Option = "layout" | "transparent" | "scale" | "letter" | "wide" | "speed" | "hold" | "abandoned";

export interface Kind {
  format: Format;
  /** The layout that it always has. */
  layout?: ProofLayout;
  name: string;
  /** What it is good for. */
  use: string;
  /** What the preview shows: the export itself, unless the page cannot show that. */
  preview: Format;
  options: Option[];
  /** The type under which the clipboard takes it, if it does. */
  copyAs?: "text/plain" | "image/png";
  needsPackage?: boolean;
}

const TEXT = { options: [], copyAs: "text/plain" } satisfies Partial<Kind>;

export const PICTURE: Kind = {
  format: "png",
  name: "PNG",
  use: "A picture for a document or a web page.",
  preview: "png",
  options: ["layout", "scale", "transparent"],
  copyAs: "image/png",
};

export const GROUPS: Record<string, Kind[]> = {
  "The proof": [
    PICTURE,
    {
      ...TEXT,
      format: "svg",
      name: "SVG",
      use: "A picture that stays sharp at any size, and needs no fonts.",
      preview: "svg",
      options: ["layout", "transparent"],
    },
    {
      format: "pdf",
      name: "PDF",
      use: "For printing. Its text can be searched, and a long proof breaks over pages.",
      preview: "svg",
      options: ["layout", "letter"],
    },
    {
      ...TEXT,
      format: "txt",
      name: "Text",
      use: "Lines up in a fixed-width font, and can be checked.",
      preview: "txt",
    },
  ],
  "Step by step": [
    {
      format: "gif",
      name: "GIF",
      use: "An animation for slides or a course page.",
      preview: "gif",
      options: ["layout", "scale", "speed", "hold", "wide", "abandoned"],
    },
    {
      format: "html",
      name: "Web page",
      use: "One file that plays these steps in any browser, offline, by touch or keys.",
      preview: "gif",
      options: ["layout", "abandoned"],
    },
  ],
  LaTeX: [
    {
      ...TEXT,
      format: "tex",
      name: "Fragment",
      use: "To paste into a document that uses the ndplanner package.",
      preview: "tex",
      options: ["layout"],
      needsPackage: true,
    },
    {
      ...TEXT,
      format: "fitch",
      name: "fitch.sty",
      use: "To paste into a document that uses Selinger’s fitch package.",
      preview: "fitch",
    },
    {
      ...TEXT,
      format: "standalone",
      name: "Document",
      use: "Compiles by itself.",
      preview: "standalone",
      options: ["layout"],
    },
    {
      ...TEXT,
      format: "beamer",
      name: "Beamer",
      use: "A frame with an overlay for each step, for slides that use the ndplanner package.",
      preview: "beamer",
      options: ["layout", "abandoned"],
      needsPackage: true,
    },
  ],
  "In English": [
    { ...TEXT, format: "md", name: "Markdown", use: "The proof as a mathematician would write it.", preview: "md" },
    {
      format: "pdf",
      layout: "prose",
      name: "To print",
      use: "The proof in English, as a PDF.",
      preview: "txt",
      options: ["letter"],
    },
    {
      ...TEXT,
      format: "html",
      layout: "prose",
      name: "HTML",
      use: "The proof in English, as a web page.",
      preview: "txt",
    },
  ],
  "To compile": [
    {
      ...TEXT,
      format: "standalone",
      layout: "prose",
      name: "English in LaTeX",
      use: "The proof in English, as a document that compiles by itself.",
      preview: "standalone",
    },
    {
      ...TEXT,
      format: "lean",
      name: "Lean 4",
      use: "A theorem for the Lean proof assistant. It needs no imports.",
      preview: "lean",
    },
  ],
};

export const IMAGE_TYPES: Partial<Record<Format, string>> = {
  png: "image/png",
  svg: "image/svg+xml",
  gif: "image/gif",
};

/** Whether it shows the steps one after another. */
export function plays(kind: Kind): boolean {
  return kind.options.includes("abandoned");
}
