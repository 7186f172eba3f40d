// A room's screens at every size.
import { atEverySize } from "./layout";
import { joinAs, takeTheTrap, test } from "./room";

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
  for (let student = 1; student < 24; student++) {
    const headers = { authorization: `Bearer ${String(student).padStart(32, "0")}` };
    const call = (name: string, body: unknown) =>
      fetch(`${api}/${name}`, { method: "POST", headers, body: JSON.stringify(body) });
    await call("join", { code: host.join.slice(-6), name: "" });
    await call("report", { at: student % 4 });
    await call("help", student % 9 === 0);
  }
  await tutor.page.getByText("1 of 24 took").waitFor();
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
