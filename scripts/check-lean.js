// npm run check:lean: real Lean judges the exports of the course's exercises and of seeded random proofs, each against a
// statement that is built apart from it. NDP_SEED=7 takes other random proofs, and NDP_CASES=5 five times as many.
import { spawnSync } from "node:child_process";
import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { install } from "./install.js";
import { statementOf } from "./lean/statement.js";
import { TO_COMPILE } from "./needs.js";
import { fail, ROOT, runWith } from "./run.js";
import { lean } from "./toolchain.js";

/**
 * @typedef {import("./lean/statement.js").Proof & Export} Case
 * @typedef {{ group: string, text: string, lean: string, preset: string | null, used: string[] }} Export
 * @typedef {{ rules: string[], presets: string[], cases: Case[] }} Listing
 * @typedef {{ severity: string, pos: { line: number }, data: string }} Message
 * @typedef {{ kind: string, detail: string }} Fault
 */

const FOLDER = resolve(ROOT, process.env.CARGO_TARGET_DIR ?? "target", "lean");
/** How many exports one run of Lean takes. */
const BATCH = 250;
/** What `Classical.byContradiction` rests on. */
const CLASSICAL = ["propext", "Classical.choice", "Quot.sound"];

/** @type {(text: string) => unknown} */
const parse = JSON.parse;

install(TO_COMPILE);
const LEAN = lean();
rmSync(FOLDER, { recursive: true, force: true });
mkdirSync(FOLDER, { recursive: true });
const listing = join(FOLDER, "cases.json");
const writing = ["--package", "ndp", "--test", "soundness", "--", "--ignored", "--exact", "lean::cases::write"];
runWith({ NDP_LEAN_CASES: listing }, "cargo", "test", ...writing);
const { rules, presets, cases } = /** @type {Listing} */ (parse(readFileSync(listing, "utf8")));

const random = cases.filter((each) => each.group === "random");
const missing = [
  ...rules.filter((rule) => !random.some((each) => each.used.includes(rule))),
  ...presets.filter((preset) => !random.some((each) => each.preset === preset)),
];
if (missing.length > 0) fail(`No random proof has ${missing.join(", ")}.`);

checkThatItCanFail();
const started = Date.now();
let failures = 0;
for (const group of new Set(cases.map((each) => each.group))) {
  const own = cases.filter((each) => each.group === group);
  let accepted = 0;
  for (let first = 0; first < own.length; first += BATCH) {
    const batch = own.slice(first, first + BATCH);
    judge(`${group}-${first / BATCH + 1}`, batch).forEach((fault, at) => {
      if (!fault) accepted++;
      else if (failures++ < 10)
        console.error(`\n${batch[at]?.text}\n${batch[at]?.lean}\n${fault.kind}: ${fault.detail}`);
    });
  }
  console.log(`${group}: Lean accepts ${accepted} of ${own.length}.`);
}
if (failures > 0) fail(`${failures} exports failed. Lean's files are in ${FOLDER}.`);
console.log(`Lean accepts all ${cases.length} exports, in ${Math.round((Date.now() - started) / 1000)} s.`);

/**
 * What is wrong with each export, if anything.
 * @param {string} name
 * @param {Case[]} batch
 * @returns {(Fault | undefined)[]}
 */
function judge(name, batch) {
  let lines = 0;
  const parts = batch.map((each, at) => {
    const exported = `namespace case${at}\n${each.lean}`;
    const text = `${exported}theorem stated : ${statementOf(each)} := @main\n#print axioms stated\nend case${at}\n`;
    const [first, statement] = [lines + 1, lines + exported.split("\n").length];
    lines += text.split("\n").length - 1;
    return { each, text, first, statement, last: lines };
  });
  const file = join(FOLDER, `${name}.lean`);
  writeFileSync(file, parts.map((part) => part.text).join(""));
  const options = ["--json", "-DautoImplicit=false", "-DmaxErrors=100000", file];
  const { stdout, stderr, status, error } = spawnSync(LEAN, options, { encoding: "utf8", maxBuffer: 2 ** 30 });
  if (error || (status !== 0 && status !== 1)) fail(`Lean could not finish ${file}. ${error?.message ?? stderr}`);
  const messages = stdout
    .split("\n")
    .filter(Boolean)
    .map((line) => /** @type {Message} */ (parse(line)));

  return parts.map(({ each, first, statement, last }, at) => {
    const own = messages.filter(({ pos }) => first <= pos.line && pos.line <= last);
    const wrong = own.find(({ severity }) => severity === "error");
    if (wrong) return { kind: wrong.pos.line < statement ? "proof" : "statement", detail: wrong.data };
    const report = own.find(({ data }) => data.startsWith(`'case${at}.stated' `))?.data;
    return report ? faultInAxioms(each, report) : { kind: "silence", detail: `Lean said nothing of it. ${stderr}` };
  });
}

/**
 * @param {Case} each
 * @param {string} report What `#print axioms` said.
 */
function faultInAxioms({ group, isComplete, used }, report) {
  const axioms = /\[([^]*)\]/.exec(report)?.[1]?.split(/,\s*/) ?? [];
  const hasGap = axioms.includes("sorryAx");
  if (isComplete ? hasGap : group === "open" && !hasGap) return { kind: "sorry", detail: report };
  const allowed = ["sorryAx", ...(used.includes("¬¬E") ? CLASSICAL : [])];
  return axioms.every((axiom) => allowed.includes(axiom)) ? undefined : { kind: "axioms", detail: report };
}

/** Spoils some cases, and requires that each is rejected for the right reason. */
function checkThatItCanFail() {
  /** @param {(each: Case) => boolean} test */
  const find = (test) => cases.find(test) ?? fail("There is no case to spoil.");
  const or = find((each) => each.isComplete && each.lean.includes("Or.inl") && each.lean.includes("Or.inr"));
  const open = find((each) => each.group === "open" && !each.isComplete && !each.rows.some((row) => row.isAxiom));
  const classical = find((each) => each.isComplete && each.lean.includes("Classical."));
  /** @type {[string, Case][]} */
  const spoilt = [
    ["proof", { ...or, lean: or.lean.replace("Or.inl", "Or.inr") }],
    ["statement", { ...or, lean: or.lean.replace("theorem main", "theorem main (cheat : False)") }],
    ["statement", { ...or, conclusion: { ...or.conclusion, formula: `¬${or.conclusion.formula}` } }],
    ["sorry", { ...open, isComplete: true }],
    ["axioms", { ...classical, used: [] }],
  ];
  const batch = spoilt.map(([, each]) => each);
  judge("spoilt", batch).forEach((fault, at) => {
    const wanted = spoilt[at]?.[0];
    if (fault?.kind !== wanted)
      fail(`Spoilt case ${at} should fail by its ${wanted}: ${fault?.detail ?? "it passes."}`);
  });
  console.log(`${spoilt.length} spoilt exports are rejected, as they should be.`);
}
