// The plan: what it shows, and which part of it.
import { byId, refill, svg } from "./dom.js";
import { Frame, scenePoints } from "./frame.js";
import { clashShapes, elementShapes, endsOf, gridShapes, pieceShapes, zoneShapes } from "./plan-shapes.js";
import { onSelect, selected } from "./selection.js";
import { on, state } from "./session.js";
import { currentZone, onZone } from "./zone.js";

const MOST_LABELS = 24;
export const plan = byId("plan");
export let frame = null;
let framedFor = null;

function elementGroup(element, index, labelled) {
  const isSelected = element.name === selected;
  const description = `${element.label}: ${element.position}${element.on ? "" : ", switched off"}`;
  const attributes = {
    id: `element-${index}`,
    class: `element ${element.on ? "on" : "off"} ${isSelected ? "selected" : ""}`,
    "data-name": element.name,
    tabindex: 0,
    role: "button",
    "aria-label": description,
  };
  const shapes = elementShapes(frame, endsOf(element), labelled || isSelected ? element.label : "");
  return svg("g", attributes, svg("title", {}, description), shapes);
}

export function draw() {
  const scene = state?.site?.scene;
  if (!scene || !frame) return;
  const zone = currentZone();
  const standing = scene.elements.filter((element) => element.on).length;
  const labelled = (element) => (element.on ? standing : scene.elements.length) <= MOST_LABELS;
  const groups = scene.elements.map((element, index) => elementGroup(element, index, labelled(element)));
  // Whatever stands, and then what is selected, lies on top, where the pointer finds it.
  const rank = ({ on: stands, rod, name }) => 4 * (name === selected) + 2 * stands + Boolean(rod);
  const order = [...groups.keys()].sort((a, b) => rank(scene.elements[a]) - rank(scene.elements[b]));
  refill(plan, [
    svg("g", {}, gridShapes(frame, scene.unit)),
    svg("g", {}, zone && zoneShapes(frame, zone)),
    svg("g", {}, pieceShapes(frame, scene.pieces)),
    svg("g", {}, clashShapes(frame, scene.clashes)),
    svg("g", {}, order.map((index) => groups[index])),
    svg("g", { class: "ghost" }),
  ]);
  for (const key of document.querySelectorAll(".key.too-close")) key.hidden = !scene.clashes.length;
  byId("zone-level").textContent = zone ? `zone at ${zone.top} ${scene.unit}` : "";
}

/** Where an element would go. With no `ends`, nothing. */
export function showGhost(ends) {
  const ghost = plan.querySelector(".ghost");
  if (!ghost) return;
  const [x, y] = ends ? frame.toPixels(ends.at(-1)) : [];
  refill(ghost, ends ? [elementShapes(frame, ends), svg("text", { x, y: y - 14 }, ends.at(-1).join(", "))] : []);
}

function fit() {
  const scene = state?.site?.scene;
  if (scene && plan.clientWidth) frame = new Frame(scenePoints(scene), plan.clientWidth, plan.clientHeight, 52);
  draw();
}

on("state", ({ site }) => {
  const subject = `${site?.opened} ${site?.scene?.unit}`;
  (subject === framedFor ? draw : fit)();
  framedFor = subject;
});
onZone(draw);
onSelect(draw);
byId("fit").addEventListener("click", fit);
new ResizeObserver(fit).observe(plan.parentElement);
