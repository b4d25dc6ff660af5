// The yard in three dimensions. It is drawn after the verdict and the plan, and is dimmed until then.
import { afterPaint, byId, html } from "./dom.js";
import { bounds, scenePoints } from "./frame.js";
import { isCurrent, on, state } from "./session.js";
import { sceneTraces } from "./traces.js";
import { currentZone, onZone, zoneIsKnown } from "./zone.js";

const WAIT_FOR_ZONE_MS = 700;
const view = byId("view3d");
let [plotly, drawn, timer] = [null, null, null];

function loadPlotly() {
  plotly ??= new Promise((load, error) => document.head.append(html("script", { src: "/plotly.js", load, error })));
  return plotly;
}

function layout([low, high], origin, { unit }, opened) {
  const sizes = [0, 1, 2].map((axis) => high[axis] - low[axis]);
  const longest = Math.hypot(...sizes);
  const axis = (name, index) => ({
    range: [low[index] - origin[index], high[index] - origin[index]],
    title: { text: `${name}${origin[index] ? ` ${origin[index] > 0 ? "−" : "+"} ${Math.abs(origin[index])}` : ""}, ${unit}` },
    ...{ gridcolor: "#dfe4ea", zeroline: false, showspikes: false, nticks: index === 2 ? 3 : 7 },
  });
  const [x, y, z] = sizes.map((size) => (2.2 * size) / longest);
  return {
    margin: { l: 0, r: 0, t: 0, b: 0 },
    font: { size: 10, color: "#5b6472" },
    showlegend: false,
    uirevision: opened,
    scene: {
      xaxis: axis("x", 0),
      yaxis: axis("y", 1),
      zaxis: { ...axis("z", 2), showbackground: true, backgroundcolor: "#f4f6f8" },
      aspectmode: "manual",
      aspectratio: { x, y, z },
      camera: { eye: { x: -0.75, y: -2.05, z: 1.15 }, center: { x: -0.16, y: 0, z: -0.2 } },
      dragmode: "turntable",
    },
  };
}

/** At true scale, with room for the foot of the zone. */
function extent(scene, zone) {
  const [low, high] = bounds([...scenePoints(scene), ...(zone?.at_ground.flat() ?? []).map((point) => [...point, 0])]);
  const room = Math.max(0.02 * (high[0] - low[0]), 0.02 * (high[1] - low[1]), 2);
  return [[low[0] - room, low[1] - room, 0], [high[0] + room, high[1] + room, 1.05 * high[2] + 0.5]];
}

async function draw() {
  clearTimeout(timer);
  const { site, revision } = state;
  await Promise.all([loadPlotly(), afterPaint()]);
  if (!isCurrent(revision)) return;
  const zone = currentZone();
  const subject = `${site.opened} ${site.scene.zone_key} ${Boolean(zone)}`;
  if (subject !== drawn) {
    const box = extent(site.scene, zone);
    const origin = box[0].map((value) => (Math.abs(value) > 1e4 ? Math.round(value / 1000) * 1000 : 0));
    const traces = sceneTraces(site.scene, zone, origin, 0.0005 * (box[1][0] - box[0][0]));
    const config = { displayModeBar: false, responsive: true };
    await Plotly.react(view, traces, layout(box, origin, site.scene, site.opened), config);
    drawn = subject;
  }
  if (isCurrent(revision)) view.classList.remove("outdated");
}

on("pending", () => {
  clearTimeout(timer);
  view.classList.add("outdated");
});
on("state", ({ site }) => {
  if (site?.scene) timer = setTimeout(draw, zoneIsKnown() ? 0 : WAIT_FOR_ZONE_MS);
});
onZone(draw);
