// npm run check:package: builds the .deb, installs it, tries it with no network and no checkout in sight, and removes it.
import { spawnSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { install } from "./install.js";
import { TO_CHECK_PACKAGE } from "./needs.js";
import { fail, output, ROOT, run } from "./run.js";

const PACKAGE = "natural-deduction-planner";
const isRoot = process.getuid?.() === 0;
const asRoot = isRoot ? "env" : "sudo";

if (output("dpkg", "--version") === null) fail("This check installs a .deb, so it needs Debian or Ubuntu.");
if (output("dpkg-query", "-W", "-f=${db:Status-Status}", PACKAGE) === "installed") {
  fail(`${PACKAGE} is installed, and this check would replace it. Remove it first: sudo dpkg --purge ${PACKAGE}`);
}
install(TO_CHECK_PACKAGE);
run(process.execPath, "scripts/package.js");

const installers = join(ROOT, "dist", "installers");
const deb = readdirSync(installers).find((name) => name.endsWith(".deb")) ?? fail("No .deb was built.");
run(asRoot, "dpkg", "--install", join(installers, deb));
// A network of its own, with only the loopback that WebDriver needs, and a session bus of its own.
const isolated = ["--net", ...(isRoot ? [] : ["--map-root-user"]), "sh", "-c", 'ip link set lo up && exec "$@"', "sh"];
const tests = ["node_modules/.bin/vitest", "run", "--config", "tests/installed/vitest.config.ts"];
const { status } = spawnSync("unshare", [...isolated, "dbus-run-session", "--", ...tests], {
  cwd: ROOT,
  stdio: "inherit",
});
run(asRoot, "dpkg", "--purge", PACKAGE);
process.exit(status ?? 1);
