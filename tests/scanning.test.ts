// The window takes an exercise from a pasted link or a QR code. tests/web/scanning.test.ts has the other cases.
import { expect } from "vitest";
import { User } from "./proving/user";
import { test } from "./support";

test("a pasted link opens its exercise", async ({ computer }) => {
  const user = await User.at(computer);
  await user.tap("Scan a code");
  await user.app.type("Or paste a link", "https://logic.example/planner/");
  await user.tap("Open", "dialog button");
  await user.app.waitForText("That link holds no exercise");
  await user.app.type("Or paste a link", "#sequent=|-p->p&system=NJ");
  await user.tap("Open", "dialog button");
  await user.move("→I");
  await user.app.waitForText("Kept as a draft");
  expect(await user.status()).toContain("Proof complete");
});

test("a code is read by the app's own reader, under the window's security policy", async ({ computer }) => {
  const user = await User.proving(computer, "p |- q -> p");
  const { app } = user;
  await user.fromFileMenu("Link and QR code…");
  await app.type("The web app’s address", "https://logic.example/");
  await expect.poll(() => app.run(() => localStorage.getItem("web app's address"))).toBe("https://logic.example/");
  await app.painted();
  // WebKitGTK has no fake camera that shows a chosen picture, so a canvas with the code on it stands in.
  await app.run(() => {
    const code = new Path2D(document.querySelector("dialog svg[role=img] path")?.getAttribute("d") ?? "");
    const canvas = Object.assign(document.createElement("canvas"), { width: 480, height: 480 });
    const pen = canvas.getContext("2d") as CanvasRenderingContext2D;
    pen.setTransform(8, 0, 0, 8, 40, 40);
    setInterval(() => {
      pen.fillStyle = "#fff";
      pen.fillRect(-5, -5, 60, 60);
      pen.fillStyle = "#000";
      pen.fill(code);
    }, 100);
    MediaDevices.prototype.getUserMedia = () => Promise.resolve(canvas.captureStream());
  });
  await user.tap("Close");
  await user.tap("Home");
  await user.tap("Scan a code");
  await app.click("Scan a QR code");
  await expect.poll(() => user.lines()).toEqual(["1. p | Premise", "2. q→p |"]);
});
