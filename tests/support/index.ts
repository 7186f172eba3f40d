/**
 * Tests of the real window:
 *
 *     test("a proof starts", async ({ computer }) => {
 *       const app = await computer.launch();
 *       await app.click("Prove your own");
 *       await app.type("Sequent", "p |- p");
 *       await app.click("Start");
 *     });
 *
 * `npm test` builds the app and runs them all. To run one file on a changed interface, with no Rust to build:
 *
 *     npx vite build ui && NDP_PAGE=dist/app npx vitest run tests/files.test.ts
 */
import { test as base } from "vitest";
import { Computer } from "./computer";

export type { App, Name } from "./app";
export { type Computer, type Launch, ROOT, TARGET } from "./computer";
export { waitFor } from "./wait";
export type { Handle } from "./webdriver";

export const test = base.extend<{ computer: Computer }>({
  computer: async ({ task }, use) => {
    const computer = await Computer.start();
    try {
      await use(computer);
      if (task.result?.state === "fail") await computer.report(task.name);
    } finally {
      await computer.stop();
    }
  },
});
