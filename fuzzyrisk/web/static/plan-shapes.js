// What a plan is drawn from.
import { svg } from "./dom.js";
import { roundStep, tidy } from "./frame.js";

const LONGEST_LABEL = 16;

export function gridShapes(frame, unit) {
  const [[left, top], [right, foot]] = [frame.toSite([0, 0]), frame.toSite([frame.width, frame.height])];
  const step = roundStep((Math.abs(left) > 1e5 ? 70 : 45) / frame.scale);
  const marks = (from, to) =>
    Array.from({ length: Math.floor(to / step) - Math.ceil(from / step) + 1 }, (_, i) => tidy((Math.ceil(from / step) + i) * step));
  const columns = marks(left, right).map((value) => [value, frame.toPixels([value, top])[0]]);
  const rows = marks(foot, top).map((value) => [value, frame.toPixels([left, value])[1]]);
  const lines = [...columns.map(([, x]) => `M${x},0V${frame.height}`), ...rows.map(([, y]) => `M0,${y}H${frame.width}`)];
  return [
    svg("path", { class: "grid", d: lines.join("") }),
    columns.map(([value, x]) => x < frame.width - 55 && svg("text", { x, y: frame.height - 5, "text-anchor": "middle" }, String(value))),
    rows.map(([value, y]) => y > 28 && y < frame.height - 20 && svg("text", { x: 4, y: y + 4 }, String(value))),
    svg("text", { x: frame.width - 5, y: frame.height - 5, "text-anchor": "end" }, `x, ${unit}`),
    svg("text", { x: 4, y: 14 }, `y, ${unit}`),
  ];
}

export const zoneShapes = (frame, zone) => [
  svg("path", { class: "zone", d: frame.path(zone.at_ground, true) }),
  svg("path", { class: "zone top", d: frame.path(zone.at_top, true) }),
];

function dot(frame, point, r, attributes, ...children) {
  const [cx, cy] = frame.toPixels(point);
  return svg("circle", { cx, cy, r, ...attributes }, children);
}

/** Exposed parts come last, so that no other piece hides them. */
export function pieceShapes(frame, pieces) {
  const whole = ({ label, summary, kind, outline }) => {
    const title = svg("title", {}, `${label}: ${summary}`);
    if (kind === "point") return dot(frame, outline[0], 4, { class: kind }, title);
    return svg("path", { class: kind, d: frame.path([outline], kind === "box") }, title);
  };
  const exposed = ({ kind, exposed_parts: parts, exposed_points: points }) => [
    svg("path", { class: `red ${kind}`, d: frame.path(parts, kind === "box") }),
    points.map((point) => dot(frame, point, points.length > 1 ? 1.5 : 3.5, { class: "red" })),
  ];
  return [pieces.map(whole), pieces.filter((piece) => !piece.protected).map(exposed)];
}

/** A ring at each place where a rod or wire is too close to a live part. */
export const clashShapes = (frame, clashes, radius = 10) =>
  clashes.map(({ label, line }) => [
    svg("path", { class: "clash", d: frame.path([line]) }),
    dot(frame, line[0], radius, { class: "clash" }, svg("title", {}, label)),
  ]);

export const endsOf = ({ rod, wire }) => (rod ? [rod.at] : [wire.from, wire.to]).map((point) => point.slice(0, 2));

/** A rod has one end in plan, and a wire two. */
export function elementShapes(frame, ends, label = "", size = 1) {
  const text = label.length > LONGEST_LABEL ? `${label.slice(0, LONGEST_LABEL - 1)}…` : label;
  const [x, y] = frame.toPixels(ends.at(-1));
  if (ends.length === 1) {
    return [
      dot(frame, ends[0], 3, { class: "reach" }),
      svg("path", { class: "tip", d: `M${x},${y - 8 * size}l${7 * size},${12 * size}h${-14 * size}z` }),
      text && svg("text", { x, y: y + 17 }, text),
    ];
  }
  const d = frame.path([ends]);
  return [
    svg("path", { class: "reach", d }),
    svg("path", { class: "wire", d }),
    ends.map((end, index) => dot(frame, end, 4.5 * size, { class: "tip", "data-end": index })),
    text && svg("text", { x, y: y - 10 }, text),
  ];
}
