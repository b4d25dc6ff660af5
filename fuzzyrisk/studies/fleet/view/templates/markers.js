// The map. The first sites in view get markers that are moved apart; in a crowd, the rest are dots.
const RADIUS = 11;
const MAX_MARKERS = 120;
const CROWDED_MARKERS = 40;
const overlay = byId("overlay");
const pen = byId("dots").getContext("2d");
const view = { x: 0, y: 0, scale: 1, widest: 1, width: 0, height: 0 };
const onScreen = (x, y) => [view.x + x * view.scale, view.y + y * view.scale];
const placeOf = (site) => onScreen(sites.x[site], sites.y[site]);
const inView = ([x, y], margin = 0) => x >= margin && y >= margin && x <= view.width - margin && y <= view.height - margin;

function shape(tag, attributes, ...children) {
  const made = document.createElementNS(overlay.namespaceURI, tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, value);
  made.append(...children);
  return made;
}

function freePlace([x, y], taken) {
  const apart = 2 * RADIUS + 1;
  for (let ring = 0; ring < 20; ring++) {
    for (let turn = 0; turn < (ring ? 12 : 1); turn++) {
      const [reach, angle] = [(ring * apart) / 2, (turn * Math.PI) / 6];
      const trial = [x + reach * Math.cos(angle), y - reach * Math.sin(angle)];
      const isFree = taken.every((other) => Math.hypot(other[0] - trial[0], other[1] - trial[1]) >= apart - 0.01);
      if (isFree && inView(trial, RADIUS)) return trial;
    }
  }
  return [x, y];
}

function marker(site, [x, y]) {
  const [first, second] = classes(site);
  const isDark = second === undefined && (first === 0 || first >= data.steps.length);
  const marks = ["marker", isDark && "dark", hasAssumedData(site) && "assumed", site === shown.chosen && "chosen"];
  const parts = [shape("circle", { r: RADIUS, fill: data.colours[second ?? first], stroke: "#fff", "stroke-width": 2 })];
  if (second !== undefined) {
    parts.push(shape("path", { d: `M0 ${1 - RADIUS}A1 1 0 0 0 0 ${RADIUS - 1}`, fill: data.colours[first] }));
    parts.push(shape("circle", { r: 0.58 * RADIUS, fill: "#fff" }));
  }
  return shape(
    "g",
    { class: marks.filter(Boolean).join(" "), transform: `translate(${x} ${y})`, tabindex: 0, role: "button", "data-site": site },
    shape("title", {}, `${markedName(site)}: ${ratioText(site)} × limit`),
    ...parts,
    shape("circle", { r: RADIUS - 1, class: "ring" }),
    shape("text", {}, site < 999 ? site + 1 : ""),
  );
}

function leader([x, y], [toX, toY]) {
  if (x === toX && y === toY) return [];
  return [shape("line", { x1: x, y1: y, x2: toX, y2: toY, class: "leader" }), shape("circle", { cx: x, cy: y, r: 1.5, class: "leader" })];
}

// A label beside a place, if there is room among the boxes [left, top, right, bottom] that are taken.
function label(text, [x, y], gap, kind, boxes) {
  const width = pen.measureText(text).width + 2;
  const spots = gap ? [[gap, 0], [-gap - width, 0], [-width / 2, -gap - 6], [-width / 2, gap + 6]] : [[-width / 2, 0]];
  for (const [right, down] of spots) {
    const box = [x + right, y + down - 7, x + right + width, y + down + 7];
    const hits = (other) => other[0] < box[2] && box[0] < other[2] && other[1] < box[3] && box[1] < other[3];
    if (inView(box) && inView(box.slice(2)) && !boxes.some(hits)) {
      boxes.push(box);
      return [shape("text", { x: box[0] + 1, y: y + down, class: kind }, text)];
    }
  }
  return [];
}

function placeName([kind, name, x, y], boxes) {
  const at = onScreen(x, y);
  if (kind === "label") {
    return name.split("\n").flatMap((line, i) => label(line.toUpperCase(), [at[0], at[1] + 14 * i], 0, kind, boxes));
  }
  const text = label(name, at, 6, kind, boxes);
  return text.length ? [shape("rect", { x: at[0] - 2, y: at[1] - 2, width: 4, height: 4, fill: "#4b5563" }), ...text] : [];
}

function drawDots(rest) {
  const density = window.devicePixelRatio;
  Object.assign(pen.canvas, { width: view.width * density, height: view.height * density });
  pen.scale(density, density);
  pen.font = `11px ${getComputedStyle(document.body).fontFamily}`;
  const half = rest.length > 3000 ? 1.5 : 3;
  for (const site of rest.toReversed()) {
    const [[x, y], pair] = [placeOf(site), classes(site)];
    for (const [index, left] of [[pair[0], x - half], [pair.at(-1), x]]) {
      pen.fillStyle = data.colours[index];
      pen.fillRect(left, y - half, half, 2 * half);
    }
  }
}

function drawScale() {
  const most = 130 / view.scale;
  const decade = 10 ** Math.floor(Math.log10(most));
  const km = [5, 2, 1].map((digit) => digit * decade).find((length) => length <= most);
  byId("scale").textContent = km < 1 ? `${Math.round(km * 1000)} m` : `${km} km`;
  byId("scale").style.width = `${km * view.scale}px`;
}

function drawMap() {
  byId("world").setAttribute("transform", `translate(${view.x} ${view.y}) scale(${view.scale})`);
  const visible = everySite.filter((site) => inView(placeOf(site)));
  const marked = visible.slice(0, visible.length <= MAX_MARKERS ? MAX_MARKERS : CROWDED_MARKERS);
  drawDots(visible.slice(marked.length));
  if (visible.includes(shown.chosen) && !marked.includes(shown.chosen)) marked.unshift(shown.chosen);
  const centres = [];
  for (const site of marked) centres.push(freePlace(placeOf(site), centres));
  const boxes = centres.map(([x, y]) => [x - RADIUS, y - RADIUS, x + RADIUS, y + RADIUS]);
  const names = marked.flatMap((site, i) => label(markedName(site), centres[i], RADIUS + 2, "name", boxes));
  const stations = data.stations.map((at) => onScreen(...at));
  boxes.push(...stations.map(([x, y]) => [x - 4, y - 4, x + 4, y + 4]));
  overlay.replaceChildren(
    ...stations.map((at) => shape("path", { d: `M${at}m-4 0h8m-4 -4v8`, class: "station" })),
    ...data.places.flatMap((place) => placeName(place, boxes)),
    ...marked.flatMap((site, i) => leader(placeOf(site), centres[i])),
    ...marked.map((site, i) => marker(site, centres[i])),
    ...names,
  );
  drawScale();
}

let isWaiting = false;
function drawSoon() {
  if (isWaiting) return;
  isWaiting = true;
  requestAnimationFrame(() => {
    isWaiting = false;
    drawMap();
  });
}

function centreOn(x, y) {
  Object.assign(view, { x: view.width / 2 - x * view.scale, y: view.height / 2 - y * view.scale });
}

function showAll() {
  Object.assign(view, { width: byId("map").clientWidth, height: byId("map").clientHeight });
  view.scale = view.widest = Math.min(view.width / data.size[0], (view.height - 40) / data.size[1]);
  centreOn(data.size[0] / 2, data.size[1] / 2 - 20 / view.scale);
  drawMap();
}

function zoom(factor, [x, y] = [view.width / 2, view.height / 2]) {
  const change = Math.min(Math.max(view.scale * factor, view.widest / 2), 2000) / view.scale;
  Object.assign(view, { x: x + (view.x - x) * change, y: y + (view.y - y) * change, scale: view.scale * change });
  drawSoon();
}

function pointer(event) {
  const frame = overlay.getBoundingClientRect();
  return [event.clientX - frame.left, event.clientY - frame.top];
}

function siteUnder(event) {
  const hit = event.target.closest(".marker");
  if (hit) return Number(hit.dataset.site);
  const [x, y] = pointer(event);
  return everySite.find((site) => Math.hypot(placeOf(site)[0] - x, placeOf(site)[1] - y) < 5) ?? null;
}

let drag = null;
overlay.addEventListener("pointerdown", (event) => {
  drag = { from: pointer(event), x: view.x, y: view.y, site: siteUnder(event), hasMoved: false };
  overlay.setPointerCapture(event.pointerId);
});
overlay.addEventListener("pointermove", (event) => {
  if (!drag) return;
  const [right, down] = pointer(event).map((value, axis) => value - drag.from[axis]);
  drag.hasMoved ||= Math.hypot(right, down) > 4;
  if (!drag.hasMoved) return;
  Object.assign(view, { x: drag.x + right, y: drag.y + down });
  drawSoon();
});
overlay.addEventListener("pointerup", () => {
  if (drag && !drag.hasMoved) choose(drag.site);
  drag = null;
});
overlay.addEventListener("pointercancel", () => {
  drag = null;
});
overlay.addEventListener("keydown", (event) => event.key === "Enter" && choose(siteUnder(event)));
overlay.addEventListener("wheel", (event) => {
  event.preventDefault();
  zoom(event.deltaY < 0 ? 1.25 : 0.8, pointer(event));
}, { passive: false });
byId("zoom-in").addEventListener("click", () => zoom(2));
byId("zoom-out").addEventListener("click", () => zoom(0.5));
byId("zoom-all").addEventListener("click", showAll);
window.addEventListener("resize", showAll);
