/** Zips and spreadsheets, by the programs that users have. */
import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";

export type Files = Record<string, Buffer | string>;

function inFolder<T>(files: Files, work: (folder: string) => T): T {
  const folder = mkdtempSync(join(tmpdir(), "ndp-"));
  try {
    for (const [name, content] of Object.entries(files)) {
      mkdirSync(dirname(join(folder, name)), { recursive: true });
      writeFileSync(join(folder, name), content);
    }
    return work(folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

export const zipped = (files: Files): Buffer =>
  inFolder(files, (cwd) => execFileSync("zip", ["-qr", "-", "."], { cwd }));

export function unzipped(zip: Buffer): Map<string, Buffer> {
  return inFolder({ "a.zip": zip }, (cwd) => {
    execFileSync("unzip", ["-q", "a.zip", "-d", "out"], { cwd });
    const names = readdirSync(join(cwd, "out"), { recursive: true, encoding: "utf8" });
    const files = names.filter((name) => statSync(join(cwd, "out", name)).isFile());
    return new Map(files.map((name) => [name, readFileSync(join(cwd, "out", name))]));
  });
}

/** Opens a spreadsheet in LibreOffice, and saves it in the other format. */
export function converted(content: Buffer | string, to: "csv" | "xlsx"): Buffer {
  const [name, utf8] = [to === "csv" ? "a.xlsx" : "a.csv", "44,34,76"];
  const filters =
    to === "csv"
      ? ["--convert-to", `csv:Text - txt - csv (StarCalc):${utf8}`]
      : [`--infilter=CSV:${utf8}`, "--convert-to", to];
  return inFolder({ [name]: content }, (cwd) => {
    const profile = `-env:UserInstallation=${pathToFileURL(join(cwd, "profile")).href}`;
    execFileSync("soffice", [profile, "--headless", ...filters, name], { cwd, stdio: "ignore" });
    return readFileSync(join(cwd, `a.${to}`));
  });
}
