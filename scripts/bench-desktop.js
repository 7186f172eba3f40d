// npm run bench:desktop [LAUNCHES]: the app's time to ready and its memory, against an empty Tauri window's.
//
// Each is launched as a user would launch it, and watched from outside, through the X server's frame buffer. It is ready
// when the screen first looks as it does once it has settled.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { closeSync, mkdtempSync, openSync, readdirSync, readFileSync, readSync, rmSync } from "node:fs";
import { loadavg, tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { buildApp, released } from "./compile.js";
import { install } from "./install.js";
import { TO_BENCHMARK } from "./needs.js";
import { fail } from "./run.js";

const LIMIT = 1.25;
const [WIDTH, HEIGHT, ROW_STEP] = [1280, 900, 10];
/** How long the screen must stay as it is, in milliseconds. */
const SETTLED = 1500;
/** Fewer pixels than this, of those watched, are a blinking caret. */
const CARET = 24;

const launches = Number(process.argv[2] ?? 11);
if (process.platform !== "linux") fail("This benchmark needs Linux.");
if (!Number.isInteger(launches) || launches < 1) fail("The number of launches must be a whole number, at least 1.");
install(TO_BENCHMARK);
const programs = [buildApp("--example", "empty-window"), released("examples/empty-window")];

const home = mkdtempSync(join(tmpdir(), "ndp-"));
/** @type {Set<import("node:child_process").ChildProcess>} */
const children = new Set();
process.on("SIGINT", () => process.exit(130));
process.on("exit", () => {
  for (const child of children) child.kill();
  rmSync(home, { recursive: true, force: true, maxRetries: 5 });
});

const screen = ["-screen", "0", `${WIDTH}x${HEIGHT}x24`, "-fbdir", home, "-nolisten", "tcp", "-noreset"];
const env = {
  PATH: process.env.PATH,
  HOME: home,
  LANG: "C.UTF-8",
  GSETTINGS_BACKEND: "memory",
  NO_AT_BRIDGE: "1",
  WEBKIT_DISABLE_COMPOSITING_MODE: process.env.WEBKIT_DISABLE_COMPOSITING_MODE,
  DISPLAY: `:${await serve("Xvfb", "-displayfd", "1", ...screen)}`,
  DBUS_SESSION_BUS_ADDRESS: await serve("dbus-daemon", "--session", "--nofork", "--print-address"),
};

/** @type {{ time: number, memory: number }[][]} */
const [app = [], empty = []] = [[], []];
// In turns, so that a change in the load falls on both. The first round only fills the caches.
for (let round = 0; round <= launches; round++) {
  for (const [index, program] of programs.entries()) {
    const figures = await measure(program);
    if (round > 0) (index === 0 ? app : empty).push(figures);
  }
}

console.log(`Medians of ${launches} launches, at a load of ${loadavg()[0]?.toFixed(1) ?? "?"}:`);
const ratios = [compare("time", "Ready", "ms"), compare("memory", "Memory", "MiB")];
if (ratios.some((ratio) => ratio > LIMIT)) fail(`The limit is ${LIMIT} times.`);
process.exit(0);

/**
 * @param {"time" | "memory"} figure
 * @param {string} label
 * @param {string} unit
 */
function compare(figure, label, unit) {
  const [ours = NaN, bare = NaN] = [app, empty].map(
    (runs) => runs.map((each) => each[figure]).sort((a, b) => a - b)[runs.length >> 1],
  );
  const ratio = ours / bare;
  console.log(`${label}: ${ours.toFixed(0)} ${unit}, empty ${bare.toFixed(0)} ${unit}: ${ratio.toFixed(2)} times`);
  return ratio;
}

/**
 * Starts a server, and gives the address that it prints.
 * @param {string} program
 * @param {...string} args
 */
async function serve(program, ...args) {
  const child = spawn(program, args, { stdio: ["ignore", "pipe", "ignore"] });
  children.add(child);
  child.on("exit", () => fail(`${program} has stopped.`));
  return String(await once(child.stdout, "data")).trim();
}

/** @param {string} program */
async function measure(program) {
  let shown = look();
  /** @type {number | undefined} */
  let ready;
  const start = performance.now();
  const child = spawn(program, { env, cwd: home, stdio: "ignore" });
  children.add(child);
  // On a slow machine a window may wait that long for its page.
  while (ready === undefined || performance.now() - ready < SETTLED || isBlank(shown)) {
    await sleep(5);
    const [now, pixels] = [performance.now(), look()];
    if (child.exitCode !== null || now - start > 60_000) fail(`${program} did not show its page.`);
    if (difference(pixels, shown) > CARET) [ready, shown] = [now, pixels];
  }
  const processes = family(Number(child.pid));
  const memory = processes.reduce((sum, pid) => sum + proportionalSize(pid), 0);
  child.kill();
  await once(child, "exit");
  children.delete(child);
  await sleep(500);
  return { time: ready - start, memory };
}

/** Every tenth row of the screen. The file has a header, and ends with the pixels. */
function look() {
  const file = openSync(join(home, "Xvfb_screen0"), "r");
  const header = Buffer.alloc(80);
  readSync(file, header);
  // The header's own size, and then 12 bytes for each colour of its map.
  const first = header.readUInt32BE(0) + 12 * header.readUInt32BE(76);
  const pixels = new Uint32Array((WIDTH * HEIGHT) / ROW_STEP);
  for (let row = 0; row < HEIGHT / ROW_STEP; row++) {
    readSync(file, pixels, 4 * WIDTH * row, 4 * WIDTH, first + 4 * WIDTH * row * ROW_STEP);
  }
  closeSync(file);
  return pixels;
}

/**
 * @param {Uint32Array} one
 * @param {Uint32Array} other
 */
function difference(one, other) {
  if (Buffer.from(one.buffer).equals(Buffer.from(other.buffer))) return 0;
  let count = 0;
  for (let at = 0; at < one.length; at++) if (one[at] !== other[at]) count++;
  return count;
}

/**
 * Whether nothing has a colour. GTK's own window is grey, and both pages have some blue or green.
 * @param {Uint32Array} pixels
 */
function isBlank(pixels) {
  return !pixels.some((pixel) => Math.abs(((pixel >> 16) & 255) - (pixel & 255)) > 40);
}

/**
 * A process and all that descend from it: WebKit has one for the page and one for the network.
 * @param {number} pid
 * @returns {number[]}
 */
function family(pid) {
  const lists = readdirSync(`/proc/${pid}/task`).map((task) => readFileSync(`/proc/${pid}/task/${task}/children`));
  return [pid, ...lists.join(" ").split(" ").filter(Boolean).map(Number).flatMap(family)];
}

/**
 * In MiB, with each shared page divided among the processes that share it.
 * @param {number} pid
 */
function proportionalSize(pid) {
  return Number(/^Pss: +(\d+)/m.exec(readFileSync(`/proc/${pid}/smaps_rollup`, "utf8"))?.[1]) / 1024;
}
