// Plays the frames that the exporter laid out. Lengths are in thousandths of an em.
"use strict";

const EM = 1000;
const TO_BASELINE = 262;
const SPEEDS = [1, 1.5, 2, 0.5];
const SWIPE_PIXELS = 48;

const byId = (id) => document.getElementById(id);
const { sheet, glyphs, rows, steps } = JSON.parse(byId("data").textContent);
const last = steps.length - 1;
const drawnRows = new Map();
let at = 0;
let speed = 1;
let playing = false;
let timer;

function shape(name, attributes, ...children) {
  const element = document.createElementNS("http://www.w3.org/2000/svg", name);
  for (const [key, value] of Object.entries(attributes)) element.setAttribute(key, value);
  element.append(...children);
  return element;
}

const widthOf = (text) => [...text].reduce((width, character) => width + glyphs[character][0], 0);

function letters(text, x, y, size = EM, kind = "") {
  const run = shape("g", { class: kind, transform: `translate(${x} ${y}) scale(${size / EM})` });
  let along = 0;
  for (const character of text) {
    run.append(shape("use", { href: `#g${character.codePointAt(0)}`, x: along }));
    along += glyphs[character][0];
  }
  return run;
}

function rowParts(row, tag) {
  const middle = row.height / 2 + TO_BASELINE;
  const first = middle - ((row.formula.length - 1) * sheet.lineHeight) / 2;
  const tagLeft = sheet.width - EM / 2 - (widthOf(tag) * sheet.tagSize) / EM;
  return [
    shape("rect", { x: sheet.rowLeft, y: 100, width: sheet.width - sheet.rowLeft, height: row.height - 200, rx: 300 }),
    letters(row.number, sheet.numberRight - widthOf(row.number), middle, EM, "side"),
    ...row.formula.map((line, index) => letters(line, sheet.formulaLeft, first + index * sheet.lineHeight)),
    letters(row.reason, sheet.reasonLeft, middle, sheet.reasonSize, "side"),
    letters(tag, tagLeft, middle - 40, sheet.tagSize, "tag"),
  ];
}

/** A row keeps its element from frame to frame, so that it slides to its new place. */
function drawProof(frame, marks) {
  const ids = new Set(frame.rows.map(([index]) => rows[index].id));
  for (const [id, drawn] of drawnRows) {
    if (!ids.has(id) && drawnRows.delete(id)) drawn.element.remove();
  }
  let following = byId("rows").firstChild;
  for (const [index, y] of frame.rows) {
    const row = rows[index];
    const role = row.id === marks.goal ? "Goal" : row.id === marks.resource ? "Resource" : "";
    const flawed = frame.flawed.includes(row.id);
    const tag = flawed ? "Wrong" : role;
    const drawn = drawnRows.get(row.id) ?? { element: shape("g", { role: "listitem" }) };
    const { element } = drawn;
    if (drawn.row !== row || drawn.tag !== tag) element.replaceChildren(...rowParts(row, tag));
    drawnRows.set(row.id, { element, row, tag });
    const classes = ["row", role.toLowerCase(), flawed && "flawed", marks.new?.includes(row.id) && "new"];
    element.setAttribute("class", classes.filter(Boolean).join(" "));
    element.setAttribute("aria-label", tag ? `${tag}: ${row.spoken}` : row.spoken);
    element.style.transform = `translateY(${y}px)`;
    if (element === following) following = following.nextSibling;
    else byId("rows").insertBefore(element, following);
  }
  byId("gaps").replaceChildren(...frame.gaps.map((y) => letters("⋮", sheet.formulaLeft, y + TO_BASELINE)));
  byId("brackets").setAttribute("d", frame.brackets);
  keepInView(frame, marks.goal ?? marks.new?.[0]);
}

function keepInView(frame, id) {
  const stage = byId("stage");
  const [, y = 0] = frame.rows.find(([index]) => rows[index].id === id) ?? [];
  const top = (y * byId("sheet").getBoundingClientRect().width) / sheet.width;
  const isInView =
    top > stage.scrollTop + stage.clientHeight * 0.2 && top < stage.scrollTop + stage.clientHeight * 0.85;
  if (!isInView) stage.scrollTop = top - stage.clientHeight * 0.65;
}

/** Logic in a caption is drawn a word at a time, so that it can break over lines. */
function logic({ set, plain }, kind = "") {
  const span = Object.assign(document.createElement("span"), { className: kind, dir: "ltr" });
  span.setAttribute("role", "img");
  span.setAttribute("aria-label", plain);
  for (const word of widthOf(set) < 12 * EM ? [set] : set.split(/(?= )/)) {
    const width = widthOf(word);
    span.append(shape("svg", { viewBox: `0 -762 ${width} ${EM}`, width: `${width / EM}em` }, letters(word, 0, 0)));
  }
  return span;
}

function captionParts(step, withCaption) {
  const caption = withCaption ? step.caption.map((part) => (typeof part === "string" ? part : logic(part))) : [];
  return step.rule && !(withCaption && step.captionNamesRule) ? [logic(step.rule, "rule"), ...caption] : caption;
}

function showResult() {
  const step = steps[at];
  drawProof(step, step);
  byId("caption").replaceChildren(...captionParts(step, true));
  if (at === last) setPlaying(false);
  if (playing) timer = setTimeout(() => go(at + 1, true), (step.seconds * 1000) / speed);
}

/** With `aiming`, the step's goal, resource and rule are shown first, on the proof as it was. */
function go(to, aiming = false) {
  if (to < 0 || to > last) return;
  clearTimeout(timer);
  at = to;
  byId("scrub").value = at;
  byId("count").textContent = `Step ${at} of ${last}`;
  byId("back").setAttribute("aria-disabled", at === 0);
  byId("next").setAttribute("aria-disabled", at === last);
  const step = steps[at];
  if (!aiming || at === 0 || step.goal === null) return showResult();
  drawProof(steps[at - 1], { goal: step.goal, resource: step.resource });
  byId("caption").replaceChildren(...captionParts(step, false));
  timer = setTimeout(showResult, (sheet.secondsToAim * (playing ? 1000 : 600)) / speed);
}

function setPlaying(on) {
  playing = on;
  byId("play").setAttribute("aria-label", on ? "Pause" : "Play");
  byId("play-icon").setAttribute("d", on ? "M7 6h3v12H7zM14 6h3v12h-3z" : "M9 6l9 6-9 6z");
}

function togglePlaying() {
  setPlaying(!playing);
  if (!playing) go(at);
  else go(at === last ? 0 : at + 1, true);
}

function jump(to) {
  setPlaying(false);
  const within = Math.max(0, Math.min(last, to));
  go(within, within === at + 1);
}

/** One size of type for the whole proof: all of it in view if that can be read, else scrolling. */
function fitType() {
  const { clientWidth, clientHeight } = byId("stage");
  const toFitHeight = Math.max(((clientHeight - 26) * EM) / sheet.height, 22);
  const size = Math.min(((clientWidth - 26) * EM) / sheet.width, toFitHeight, 56);
  byId("sheet").style.width = `${(sheet.width * size) / EM}px`;
}

function listen() {
  const [forwards, backwards] = [() => jump(at + 1), () => jump(at - 1)];
  const keys = {
    ArrowRight: forwards,
    PageDown: forwards,
    ArrowLeft: backwards,
    PageUp: backwards,
    Home: () => jump(0),
    End: () => jump(last),
    " ": togglePlaying,
  };
  addEventListener("keydown", (event) => {
    const pressesButton = event.key === " " && event.target instanceof HTMLButtonElement;
    if (event.altKey || event.ctrlKey || event.metaKey || pressesButton || !keys[event.key]) return;
    event.preventDefault();
    keys[event.key]();
  });

  let start;
  const main = document.querySelector("main");
  main.onpointerdown = (event) => (start = event.isPrimary && event.pointerType !== "mouse" ? event : undefined);
  main.onpointerup = (event) => {
    if (!start) return;
    const [across, down] = [event.clientX - start.clientX, event.clientY - start.clientY];
    if (Math.abs(across) > Math.max(SWIPE_PIXELS, Math.abs(down))) jump(at - Math.sign(across));
  };

  byId("back").onclick = backwards;
  byId("next").onclick = forwards;
  byId("play").onclick = togglePlaying;
  byId("scrub").oninput = (event) => {
    setPlaying(false);
    go(Number(event.target.value));
  };
  byId("speed").onclick = () => {
    speed = SPEEDS[(SPEEDS.indexOf(speed) + 1) % SPEEDS.length];
    byId("speed").textContent = `${speed}×`;
    byId("speed").setAttribute("aria-label", `Speed: ${speed}×`);
  };
  byId("full").hidden = !document.fullscreenEnabled;
  byId("full").onclick = () =>
    document.fullscreenElement ? document.exitFullscreen() : document.documentElement.requestFullscreen();
  new ResizeObserver(fitType).observe(byId("stage"));
}

for (const [character, [, layers]] of Object.entries(glyphs)) {
  const paths = layers.map(([d, fill]) => shape("path", fill ? { d, fill } : { d }));
  byId("glyphs").append(shape("g", { id: `g${character.codePointAt(0)}` }, ...paths));
}
for (const step of steps) {
  byId("captions")
    .appendChild(Object.assign(document.createElement("p"), { dir: "auto" }))
    .append(...captionParts(step, true));
}
byId("sheet").setAttribute("viewBox", `0 0 ${sheet.width} ${sheet.height}`);
byId("scrub").max = last;
fitType();
listen();
jump(0);
