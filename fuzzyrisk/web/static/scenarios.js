// The present state and the kept ones, side by side.
import { blocks } from "./blocks.js";
import { byId, html, onSubmit, refill, svg } from "./dom.js";
import { Frame, scenePoints } from "./frame.js";
import { clashShapes, elementShapes, endsOf, pieceShapes } from "./plan-shapes.js";
import { edit, on } from "./session.js";

function thumbnail(scene) {
  const frame = new Frame(scenePoints(scene), 250, 110, 8);
  const standing = scene.elements.filter((element) => element.on);
  const groups = standing.map((element) => svg("g", { class: "element" }, elementShapes(frame, endsOf(element), "", 0.6)));
  const shapes = [pieceShapes(frame, scene.pieces), groups, clashShapes(frame, scene.clashes, 3)];
  return svg("svg", { viewBox: "0 0 250 110", "aria-hidden": "true" }, ...shapes);
}

function card({ name, label, verdict, rows, scene }) {
  const button = (action, text) => html("button", { click: () => edit(action, { name }) }, text);
  return html(
    "article",
    { class: "scenario" },
    html("h3", { title: label }, label),
    scene && thumbnail(scene),
    blocks([verdict]),
    html("table", {}, rows.map(([title, value]) => html("tr", {}, html("th", {}, title), html("td", {}, value)))),
    name && html("div", { class: "row" }, button("restore", "Go back to it"), button("forget", "Forget")),
  );
}

on("state", ({ site }) => {
  if (!site) return;
  const now = card({ label: "Now", verdict: site.verdict, rows: site.rows, scene: site.scene });
  const hint = html("p", { class: "hint" }, "Keep this state under a name, change the site, and see the two side by side.");
  refill(byId("scenarios"), [now, site.scenarios.length ? site.scenarios.map(card) : hint]);
});

onSubmit(byId("keep"), async ({ scenario }) => {
  if (await edit("keep", { name: scenario.value })) scenario.value = "";
});
