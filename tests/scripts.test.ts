import { spawnSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { ROOT } from "./support";

/** Runs `npm start`'s script in an empty project, on a machine whose only programs print how they were called. */
function start(programs: string[], env: Record<string, string>, ...args: string[]) {
  const project = mkdtempSync(join(tmpdir(), "ndp-"));
  onTestFinished(() => rmSync(project, { recursive: true }));
  for (const name of ["scripts", "package.json", "package-lock.json"]) {
    cpSync(join(ROOT, name), join(project, name), { recursive: true });
  }
  for (const folder of ["ui", "node_modules"]) mkdirSync(join(project, folder));
  const built = [
    "target/release/natural-deduction-planner",
    "target/web-backend/wasm32-unknown-unknown/web/backend.wasm",
    "target/web-backend/wasm32-unknown-unknown/web/files.wasm",
  ];
  for (const path of [...programs.map((name) => `bin/${name}`), ...built]) {
    mkdirSync(dirname(join(project, path)), { recursive: true });
    writeFileSync(join(project, path), '#!/bin/sh\necho "ran ${0##*/} $*"\n', { mode: 0o755 });
  }
  // With the real home folder, a toolchain in its cache would take the place of these programs.
  const machine = { PATH: join(project, "bin"), HOME: project, ...env };
  const options = { cwd: project, env: machine, encoding: "utf8" } as const;
  const { status, stdout, stderr } = spawnSync(process.execPath, ["scripts/start.js", ...args], options);
  return { status, said: stdout + stderr };
}

const DESKTOP = { DISPLAY: ":0" };

test("without a display, npm start points to ndp, and builds and serves the web app", () => {
  const { status, said } = start(["cargo", "rustup", "npm", "cc"], {});
  expect(said).toMatch(
    /no display[^]*ndp --help[^]*cargo build .*wasm32[^]*vite build .*web[^]*vite preview .*localhost/,
  );
  expect(status).toBe(0);
});

test("npm start installs, builds, and passes a file on from where the user was", () => {
  const programs = ["cargo", "rustup", "npm", "cc", "pkg-config"];
  const { status, said } = start(programs, { ...DESKTOP, INIT_CWD: "/home/a" }, "b c.ndp");
  expect(said).toMatch(/npm ci[^]*vite build[^]*cargo build --release[^]*planner \/home\/a\/b c\.ndp\n$/);
  expect(status).toBe(0);
});

test("npm start builds the web app for rooms, and opens the window even if it cannot", () => {
  const programs = ["cargo", "npm", "cc", "pkg-config"];
  expect(start([...programs, "rustup"], DESKTOP).said).toMatch(/cargo build .*wasm32[^]*ran natural-deduction-planner/);
  expect(start(programs, DESKTOP).said).toMatch(/cannot open a room[^]*ran natural-deduction-planner/);
});

test("on Debian, npm start says what it will install before it does", () => {
  const { said } = start(["cargo", "npm", "cc", "apt-get", "dpkg-query", "sudo", "env"], DESKTOP);
  expect(said).toMatch(/^Installing .*apt-get: pkg-config libwebkit2gtk-4.1-dev\nran .*apt-get install/);
  expect(said.includes("ran sudo")).toBe(process.getuid?.() !== 0);
});

test("elsewhere, npm start names what is missing", () => {
  const { status, said } = start(["cargo", "npm", "cc"], DESKTOP);
  expect([status, said]).toEqual([1, expect.stringMatching(/missing[^]*pkg-config[^]*webkit2gtk-4.1/)]);
  expect(start([], DESKTOP).said).toContain("Rust is missing");
});
