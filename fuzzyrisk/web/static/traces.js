// A scene as plotly traces. Coordinates count from `origin`, since WebGL has only single precision.

const [BLUE, RED, EDGE, EQUIPMENT, CLASH] = ["#0072b2", "#d52b00", "#4b5563", "#c9ced6", "#b5179e"];
const FLAT_LIGHT = { ambient: 0.75, diffuse: 0.4, specular: 0, fresnel: 0 };

// plotly reads tags and entities in hover text.
const asText = (text) => text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");

function columns(points, origin) {
  const along = (axis) => points.map((point) => point && point[axis] - (origin[axis] ?? 0));
  return { x: along(0), y: along(1), z: along(2) };
}

/** Each part is { points, text }. */
function scatter(name, parts, origin, style) {
  const points = parts.flatMap((part) => [...part.points, null]);
  const text = parts.flatMap((part) => Array(part.points.length + 1).fill(asText(part.text)));
  return { type: "scatter3d", name, ...columns(points, origin), text, hoverinfo: "text", ...style };
}

const lines = (color, width) => ({ mode: "lines", line: { color, width } });
const dots = (color, size) => ({ mode: "markers", marker: { color, size, opacity: 1 } });

function quads(name, parts, origin, color) {
  const corners = (first, second) => parts.flatMap((_, n) => [4 * n + first, 4 * n + second]);
  return {
    type: "mesh3d",
    name,
    ...columns(parts.flatMap((part) => part.points), origin),
    ...{ i: corners(0, 0), j: corners(1, 2), k: corners(2, 3) },
    text: parts.flatMap((part) => Array(4).fill(asText(part.text))),
    ...{ color, hoverinfo: "text", flatshading: true, lighting: FLAT_LIGHT },
  };
}

function faces({ outline, base }) {
  const walls = outline.map((corner, n) => {
    const next = outline[(n + 1) % 4];
    return [next, corner, [corner[0], corner[1], base], [next[0], next[1], base]];
  });
  return [outline, ...walls];
}

/** Where the zone has no height, it has no triangles either. */
function zoneMesh({ x, y, heights }, origin) {
  const points = heights.flatMap((row, r) => row.map((height, c) => [x[c], y[r], height]));
  const [i, j, k] = [[], [], []];
  for (let corner = 0; corner < points.length - x.length; corner += 1) {
    if ((corner + 1) % x.length === 0) continue;
    const across = corner + x.length + 1;
    for (const triangle of [[corner, corner + 1, across], [corner, across, across - 1]]) {
      if (!triangle.some((index) => points[index][2] > 0.01)) continue;
      for (const [n, list] of [i, j, k].entries()) list.push(triangle[n]);
    }
  }
  const { z, ...plan } = columns(points, origin);
  const colours = { intensity: z, colorscale: [[0, "#bfe3f7"], [1, "#1f8fd0"]], showscale: false, opacity: 0.36 };
  return { type: "mesh3d", name: "zone", ...plan, z, i, j, k, ...colours, lighting: FLAT_LIGHT, hoverinfo: "skip" };
}

/** `lift` keeps red parts just above the surfaces that they lie on. */
export function sceneTraces({ pieces, elements, clashes }, zone, origin, lift) {
  const partsOf = (kinds, shapes) =>
    pieces
      .filter((piece) => kinds.includes(piece.kind))
      .flatMap((piece) => shapes(piece).map((points) => ({ points, text: `${piece.label}: ${piece.summary}` })));
  const red = (piece) => (piece.exposed_parts ?? []).map((part) => part.map(([x, y, z]) => [x, y, z + lift]));
  const redPoints = (piece) => (piece.exposed_points?.length ? [piece.exposed_points] : []);
  const standing = (shape) =>
    elements.filter((e) => e.on).map((e) => ({ points: shape(e), text: `${e.label}: ${e.position}` }));
  const tips = (element) => (element.rod ? [element.line[1]] : [element.line[0], element.line.at(-1)]);
  const posts = (element) => (element.rod ? [] : tips(element).flatMap((tip) => [tip, [tip[0], tip[1], 0], null]));
  return [
    quads("equipment", partsOf(["box"], faces), origin, EQUIPMENT),
    scatter("edges", partsOf(["box"], (piece) => faces(piece).slice(1).map((wall) => wall.slice(0, 3))), origin, lines(EDGE, 1)),
    scatter("conductors", partsOf(["conductor"], (piece) => [piece.outline]), origin, lines(EDGE, 3)),
    scatter("points", partsOf(["point"], (piece) => (piece.protected ? [piece.outline] : [])), origin, dots(EDGE, 3)),
    quads("exposed tops", partsOf(["box"], red), origin, RED),
    scatter("exposed conductors", partsOf(["conductor"], red), origin, lines(RED, 7)),
    scatter("exposed points", partsOf(["box", "conductor", "point"], redPoints), origin, dots(RED, 3)),
    scatter("plumb lines", standing(posts), origin, lines("#8fb4cc", 2)),
    scatter("terminals", standing((element) => element.line), origin, lines(BLUE, 5)),
    scatter("tips", standing(tips), origin, dots(BLUE, 2.5)),
    scatter("clashes", clashes.map(({ line, label }) => ({ points: line, text: label })), origin, {
      ...lines(CLASH, 8),
      ...dots(CLASH, 5),
      mode: "lines+markers",
    }),
    zone && zoneMesh(zone, origin),
  ].filter((trace) => trace?.x.some((value) => value !== null));
}
