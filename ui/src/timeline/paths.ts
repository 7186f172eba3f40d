import type { TimelineStep } from "../lib/api";

/** An abandoned branch as straight paths: each goes on from the step `from`. Steps come parents first, depth first. */
export function pathsOf(from: TimelineStep, branch: TimelineStep[]): { from: TimelineStep; steps: TimelineStep[] }[] {
  const byId = new Map(branch.map((step) => [step.step, step]));
  const paths: ReturnType<typeof pathsOf> = [];
  for (const step of branch) {
    const steps = paths.at(-1)?.steps;
    if (steps && steps.at(-1)?.step === step.parent) steps.push(step);
    else paths.push({ from: byId.get(step.parent ?? -1) ?? from, steps: [step] });
  }
  return paths;
}
