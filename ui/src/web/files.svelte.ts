// What a browser has in place of file dialogs.
import type { Outcome } from "../lib/api";
import type { Bytes } from "./worker/backend";

const MAX_BYTES = 64 << 20;

/** A browser gives a file of no known type no second extension. */
const TYPES: Partial<Record<string, string>> = {
  csv: "text/csv",
  gif: "image/gif",
  html: "text/html",
  pdf: "application/pdf",
  png: "image/png",
  svg: "image/svg+xml",
  txt: "text/plain",
  xlsx: "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
  zip: "application/zip",
};

/** Empty if the user cancels. There is no filter: tablets grey out every file whose extension they do not know. */
export function pickFiles(options: { multiple?: boolean; webkitdirectory?: boolean } = {}): Promise<File[]> {
  const input = Object.assign(document.createElement("input"), { type: "file", hidden: true }, options);
  // Safari sends no event to one that is not in the page.
  document.body.append(input);
  return new Promise((resolve) => {
    input.onchange = input.oncancel = () => {
      resolve([...(input.files ?? [])]);
      input.remove();
    };
    input.click();
  });
}

export async function contentOf(file: File): Promise<Bytes> {
  if (file.size > MAX_BYTES) throw new Error("It is larger than the limit of 64 MiB.");
  return new Uint8Array(await file.arrayBuffer());
}

/** A file that is ready, for `SaveSheet` to offer. */
export class Offer {
  constructor(
    readonly stem: string,
    readonly extension: string,
    private readonly bytes: Bytes,
    /** Hears how the user took it, and under what name. */
    readonly settle: (outcome: Outcome) => void,
  ) {}

  named(typed: string): File {
    // A browser does this to the name of a download, but not to that of a shared file.
    const allowed = typed.replace(/[\p{Cc}/\\:*?"<>|]/gu, " ").replace(/^[ .]+|[ .]+$/g, "");
    const stem = allowed.replace(new RegExp(`\\.${this.extension}$`, "i"), "") || this.stem;
    const type = TYPES[this.extension] ?? "application/octet-stream";
    return new File([this.bytes], `${stem}.${this.extension}`, { type });
  }
}

export const offered = $state<{ file: Offer | null }>({ file: null });

export async function offerFile(stem: string, extension: string, bytes: Bytes): Promise<Outcome> {
  if (offered.file) return "refused";
  const outcome = await new Promise<Outcome>((settle) => (offered.file = new Offer(stem, extension, bytes, settle)));
  offered.file = null;
  return outcome;
}

export function download(file: File): void {
  const link = Object.assign(document.createElement("a"), { href: URL.createObjectURL(file), download: file.name });
  link.click();
  // Safari reads it only after asking the user.
  setTimeout(() => URL.revokeObjectURL(link.href), 600_000);
}
