import { readdirSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import { expect, onTestFinished } from "vitest";
import { ROOT, test } from "./support";

const SHELL = join(ROOT, "src-tauri");
const read = (...path: string[]): unknown => JSON.parse(readFileSync(join(SHELL, ...path), "utf8"));

test("no system's configuration grants the page more than the back button", () => {
  const granted = readdirSync(join(SHELL, "capabilities")).map((name) => read("capabilities", name));
  expect(granted).toMatchObject([{ platforms: ["android"], permissions: ["core:app:allow-register-listener"] }]);
  for (const name of readdirSync(SHELL).filter((name) => /^tauri\..+\.conf\.json$/.test(name))) {
    expect(read(name), name).not.toHaveProperty("app.security");
  }
});

test("Tauri's own commands are closed to the page", async ({ computer }) => {
  const app = await computer.launch();
  const commands = ["fs|read_dir", "fs|write_file", "dialog|open", "window|close", "event|emit", "app|version"];
  const answers = await app.run((names: string[]) => {
    const { __TAURI_INTERNALS__: tauri } = window as unknown as {
      __TAURI_INTERNALS__: { invoke(command: string): Promise<unknown> };
    };
    return Promise.all(names.map((name) => tauri.invoke(`plugin:${name}`).catch(String)));
  }, commands);
  expect(answers).toEqual(commands.map((): unknown => expect.stringContaining("not allowed")));
});

test("the page runs no script but its own, loads nothing from a server, and cannot leave", async ({ computer }) => {
  const asked: unknown[] = [];
  const server = createServer((request, response) => response.end(String(asked.push(request.url))));
  await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
  onTestFinished(() => void server.close());
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;

  const app = await computer.launch();
  await app.run((url: string) => {
    const refused = document.body.appendChild(document.createElement("output"));
    document.addEventListener("securitypolicyviolation", (event) => refused.append(`${event.effectiveDirective} `));
    document.body.append(Object.assign(document.createElement("script"), { text: "document.title = 'ran'" }));
    document.body.append(Object.assign(document.createElement("img"), { src: url }));
    document.body.append(Object.assign(document.createElement("iframe"), { src: url }));
    fetch(url).catch(() => null);
  }, url);
  for (const rule of ["script-src", "img-src", "frame-src", "connect-src"]) await app.waitForText(rule, "output");

  await app.run((url: string) => void setTimeout(() => location.assign(url)), url);
  await app.click("Prove your own");
  await app.type("Sequent", "p |- p");
  await app.click("Start");
  await app.find(/^line 1/);
  expect([asked, await app.run(() => document.title)]).toEqual([[], "Natural Deduction Planner"]);
});
