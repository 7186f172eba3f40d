import { spawnSync } from "node:child_process";
import { resolve } from "node:path";

export const ROOT = resolve(import.meta.dirname, "..");

/**
 * Says why the script cannot go on, and ends it.
 * @param {string} message
 * @returns {never}
 */
export function fail(message) {
  console.error(message);
  process.exit(1);
}

/**
 * Runs a program in the project's folder, in view of the user. If it fails, so does the script.
 * @param {string} program
 * @param {...string} args
 */
export function run(program, ...args) {
  runWith({}, program, ...args);
}

/**
 * As `run`, with more environment variables.
 * @param {Record<string, string>} variables
 * @param {string} program
 * @param {...string} args
 */
export function runWith(variables, program, ...args) {
  const env = { ...process.env, ...variables };
  const { status, error } = spawnSync(program, args, { cwd: ROOT, env, stdio: "inherit" });
  if (error) fail(`${program} could not be run: ${error.message}`);
  if (status !== 0) process.exit(status ?? 1);
}

/**
 * What a program prints, or null if it is missing or fails.
 * @param {string} program
 * @param {...string} args
 */
export function output(program, ...args) {
  const { status, stdout } = spawnSync(program, args, { cwd: ROOT, encoding: "utf8" });
  return status === 0 ? stdout : null;
}

/**
 * Runs the npm that started this script. By way of Node, since on Windows npm is a batch file.
 * @param {...string} args
 */
export function npm(...args) {
  const script = process.env.npm_execpath;
  if (script) run(process.execPath, script, ...args);
  else run("npm", ...args);
}

/**
 * Runs a command of one of the installed npm packages.
 * @param {...string} command
 */
export function tool(...command) {
  npm("exec", "--no", "--", ...command);
}
