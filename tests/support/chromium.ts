import { execFileSync } from "node:child_process";
import { type Browser, chromium } from "playwright-core";

/** The system's own Chromium. Playwright keeps it from calling home. */
export function launchChromium(args: string[] = []): Promise<Browser> {
  return chromium.launch({ args, executablePath: execFileSync("which", ["chromium"], { encoding: "utf8" }).trim() });
}
