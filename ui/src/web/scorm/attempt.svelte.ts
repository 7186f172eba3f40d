// One student's visit to a package: her score and her work go to the learning platform, and come back from it.
import type { PackageProgress } from "../../lib/api";
import { findApi, type ScormApi, succeeded } from "./api";

const NO_PLATFORM = "No learning platform is listening, so your work and your score are not being kept.";
const REFUSED = "The learning platform did not take your work, so it is not being kept.";

export class Attempt {
  /** Why some of her work would be lost if she left now. */
  problem = $state<string | null>(null);

  #api: ScormApi | undefined;
  #sent = "";

  /** Gives the work that the platform has kept. */
  begin(): string {
    const api = findApi();
    this.#api = api && succeeded(api.LMSInitialize("")) ? api : undefined;
    if (!this.#api) this.problem = NO_PLATFORM;
    // A platform takes a visit with no status as completed, and one that is not suspended as over.
    if (!["completed", "passed"].includes(this.#get("cmi.core.lesson_status")))
      this.#set("cmi.core.lesson_status", "incomplete");
    this.#set("cmi.core.exit", "suspend");
    this.#api?.LMSCommit("");
    addEventListener("pagehide", () => this.#api?.LMSFinish(""), { once: true });
    addEventListener("beforeunload", (event) => this.problem && event.preventDefault());
    return this.#get("cmi.suspend_data");
  }

  report({ score, isComplete, suspendData, leftOut }: PackageProgress): void {
    const state = JSON.stringify([score, suspendData, leftOut]);
    if (!this.#api || state === this.#sent) return;
    // Work that did not fit is not there at her next visit, but she has earned its points.
    const best = Math.max(score, Number(this.#get("cmi.core.score.raw")) || 0);
    const values = {
      "cmi.suspend_data": suspendData,
      "cmi.core.score.min": 0,
      "cmi.core.score.max": 100,
      "cmi.core.score.raw": best,
    };
    const taken = Object.entries(values).map(([name, value]) => this.#set(name, String(value)));
    if (isComplete) this.#set("cmi.core.lesson_status", "completed");
    const isKept = succeeded(this.#api.LMSCommit("")) && taken.every(Boolean);
    const lack = `The learning platform has your score, but no room for your work on ${leftOut.join(", ")}.`;
    [this.#sent, this.problem] = isKept ? [state, leftOut.length > 0 ? lack : null] : ["", REFUSED];
  }

  #get(name: string): string {
    const value = this.#api?.LMSGetValue(name);
    return typeof value === "string" || typeof value === "number" ? String(value) : "";
  }

  #set(name: string, value: string): boolean {
    return succeeded(this.#api?.LMSSetValue(name, value));
  }
}
