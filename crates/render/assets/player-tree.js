// Follows player.js in the page of a tree, and takes the place of its drawProof. `rows` holds strings here.
/* global at, byId, letters, rows, shape, sheet, steps */

// eslint-disable-next-line @typescript-eslint/no-unused-vars -- player.js calls it
function drawProof(frame, marks) {
  const { texts, panels, bars, focus } = marks === frame ? frame.result : steps[at].aim;
  const inks = ["ink", "grey", "blue", "green", "red"];
  const panel = ([role, [x, y, width, height]]) =>
    shape("g", { class: `row ${role}` }, shape("rect", { x, y, width, height, rx: 300 }));
  const text = ([index, x, y, size, ink]) =>
    shape("g", { style: `fill: var(--${inks[ink]})` }, letters(rows[index], x, y, size));
  byId("gaps").replaceChildren(...panels.map(panel), shape("g", {}));
  for (const one of texts) byId("gaps").lastChild.append(text(one));
  byId("brackets").setAttribute("d", bars);
  byId("rows").replaceChildren();
  for (const index of frame.spoken) byId("rows").append(shape("g", { role: "listitem", "aria-label": rows[index] }));

  const stage = byId("stage");
  const top = (focus * byId("sheet").getBoundingClientRect().width) / sheet.width;
  const isInView = top > stage.scrollTop + stage.clientHeight * 0.2 && top < stage.scrollTop + stage.clientHeight;
  if (!isInView) stage.scrollTop = top - stage.clientHeight * 0.65;
}
