// A room's screens at every size.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { atEverySize } from "./layout";
import { joinAs, NDP, takeTheTrap, test } from "./room";

test("a room, for a student, the tutor and the projector", async ({ host, visit }) => {
  await host.start();
  const tutor = await visit(host.board);
  await tutor.page.getByText("The room is open").waitFor();
  await atEverySize(tutor, "room-empty");

  const ada = await visit(host.join.slice(0, -6));
  await ada.page.getByLabel("The room’s code").fill(host.join.slice(-6));
  await atEverySize(ada, "room-join");
  await joinAs(ada, "Augusta Ada King, Countess of Lovelace");
  await atEverySize(ada, "room-list");
  await ada.tap(/^3\./);
  await atEverySize(ada, "room-editor", { proof: 0.55 });
  await takeTheTrap(ada);

  // The rest of the class, without browsers of their own.
  const api = `${new URL(host.join).origin.replace("tutorial.test", "127.0.0.1")}/api`;
  const ndp = (...words: string[]) => execFileSync(NDP, words, { cwd: host.folder });
  const proofs = [
    ["p ∧ q ⊢ q", "2 ∧E 1"],
    ["p ⊢ q ∨ p", "2 ∨I with p"],
    ["p ∨ q ⊢ q ∨ p", "2 ∨E 1"],
    ["p ∨ q ⊢ q ∨ p", "2 ∨I with q"],
  ].map(([sequent = "", move = ""], at) => {
    ndp("new", sequent, "-o", `${at}.ndp`);
    ndp("apply", `${at}.ndp`, move);
    return { exercise: Math.min(at, 2), proof: readFileSync(join(host.folder, `${at}.ndp`), "utf8") };
  });
  for (let student = 1; student < 24; student++) {
    const headers = { authorization: `Bearer ${String(student).padStart(32, "0")}` };
    const call = (name: string, body: unknown) =>
      fetch(`${api}/${name}`, { method: "POST", headers, body: JSON.stringify(body) });
    await call("join", { code: host.join.slice(-6), name: "" });
    const done = student % 5 === 0 ? [0, 1, 3] : [0, 1, 2].slice(0, 1 + ((student * student) % 7));
    for (const work of proofs.filter((_, at) => done.includes(at)))
      await call("report", { at: Math.min(done.length, 2), work });
    await call("help", student % 9 === 0);
  }
  await tutor.page.getByText("5 of 24 took").waitFor();
  await atEverySize(tutor, "room-board");
  await tutor.tap(tutor.page.getByRole("list", { name: "Students" }).getByRole("button").first());
  await tutor.button("Project the wrong turn").waitFor();
  await atEverySize(tutor, "room-watching");
  await tutor.tap("Close");

  await tutor.fromMenu("Other screens…");
  const projector = await visit(`http://${await tutor.page.getByText("#projector=").innerText()}`);
  await tutor.tap("Show the secret address");
  await atEverySize(tutor, "room-screens");
  await tutor.tap("Close");
  await tutor.fromMenu("Show how to join");
  await atEverySize(tutor, "room-invitation");
  await tutor.tap("Close");
  await tutor.tap("Close the room…");
  await atEverySize(tutor, "room-closing");
  await tutor.tap("Keep it open");
  await atEverySize(projector, "room-projector");

  await tutor.tap("Show it, without names");
  await tutor.tap("All follow");
  await ada.button("My work").waitFor();
  await atEverySize(tutor, "room-projecting");
  await atEverySize(ada, "room-following");
  await atEverySize(projector, "room-projected");
});
