// The data, and what is said about one site. A site is its index: its rank less one.
// biome-ignore-all lint/correctness/noUnusedVariables: map.html joins this file to markers.js and ranking.js, which use these names.
const data = JSON.parse(document.getElementById("data").textContent);
const sites = Object.fromEntries(
  Object.entries(data.sites).map(([key, column]) => [
    key,
    column.numbers ? column.numbers.map((number) => column.values[number]) : column,
  ]),
);
const everySite = sites.name.map((_, site) => site);
const shown = { state: "built", chosen: null };
const byId = (id) => document.getElementById(id);

function element(tag, ...children) {
  const made = document.createElement(tag);
  made.append(...children);
  return made;
}

// R_D over the limit: one value, or two where the shielding as built is unknown.
function ratios(site, state = shown.state) {
  const risk = sites[state][site];
  const risks = risk === null ? [sites.shielded[site], sites.unshielded[site]] : [risk];
  return risks.map((each) => each / sites.tolerable_risk[site]);
}

const classOf = (ratio) => data.steps.filter((step) => ratio > step).length;
const classes = (site) => (sites.clash[site] ? [data.clashClass] : ratios(site).map(classOf));
const hasAssumedData = (site) => sites.assumed[site].some((key) => !data.methodKeys.includes(key));
const markedName = (site) => sites.name[site] + (hasAssumedData(site) ? " *" : "");
const perCent = (share, round) => `${round(Number((100 * share).toFixed(6)))} %`;
const coverageText = (site) => (sites.coverage[site] === null ? "unknown" : perCent(sites.coverage[site], Math.floor));
const neededText = (site) => (sites.needed[site] === null ? "> 100 %" : perCent(sites.needed[site], Math.ceil));

// A ratio just over the limit is never shown as 1.0.
function ratioText(site, state) {
  const text = (ratio) => (ratio > 1 && ratio < 1.1 ? Math.max(ratio, 1.01).toFixed(2) : ratio >= 100 ? ratio.toFixed(0) : ratio.toPrecision(2));
  return ratios(site, state).map(text).join(" to ");
}

function valueText(value) {
  if (typeof value === "boolean") return value ? "yes" : "no";
  if (typeof value === "string") return value.replaceAll("_", " ");
  return value !== 0 && value < 1e-3 ? value.toExponential(2) : String(Number(value.toPrecision(value < 1000 ? 3 : 6)));
}

function swatch(site) {
  const colours = classes(site).map((index) => data.colours[index]);
  const disc = element("i");
  disc.style.background = `linear-gradient(90deg, ${colours[0]} 50%, ${colours.at(-1)} 50%)`;
  return disc;
}

function definitions(rows) {
  const cells = rows.flatMap(([title, value, isAssumed]) => [
    element("dt", title),
    element("dd", isAssumed ? element("mark", "assumed") : "", value),
  ]);
  return element("dl", ...cells);
}

function verdictLine(site) {
  if (sites.clash[site]) {
    return Object.assign(element("p", `Not acceptable: ${sites.clash[site]}`), { className: "verdict bad" });
  }
  const basis = hasAssumedData(site) ? ", on assumed values" : "";
  const isOver = ratios(site, "built")[0] > 1;
  const isExposed = sites.covered[site] === false;
  const exposure = isExposed ? "; equipment is exposed" : "";
  const [tone, text] =
    sites.built[site] === null
      ? ["warning", "No verdict: the shielding is unknown"]
      : [isOver || isExposed ? "bad" : "good", `${isOver ? "Over" : "Within"} the limit${basis}${exposure}`];
  return Object.assign(element("p", text), { className: `verdict ${tone}` });
}

function cardContent(site) {
  const risk = (state) => `${valueText(sites[state][site])} (${ratioText(site, state)} × limit)`;
  const assumed = sites.assumed[site];
  const inputs = data.inputs.filter(([key]) => sites[key][site] !== null);
  const others = assumed.filter((key) => !inputs.some(([, siteKey]) => siteKey === key));
  const station = `Nearest station: ${sites.station[site]}, ${Math.round(sites.stationKm[site])} km away.`;
  return [
    element("h3", `${site + 1}. ${sites.name[site]}`),
    element("p", `${sites.latitude[site]}, ${sites.longitude[site]}`),
    verdictLine(site),
    definitions([
      ["Action", sites.action[site]],
      ["Coverage", coverageText(site)],
      ["Coverage needed", neededText(site)],
    ]),
    definitions([
      ["R_D as built", sites.built[site] === null ? "unknown" : risk("built")],
      ["Fully shielded", risk("shielded")],
      ["Unshielded", risk("unshielded")],
      ["R_Dmin, R_Dmax", `${valueText(sites.rMin[site])}, ${valueText(sites.rMax[site])}`],
    ]),
    definitions(inputs.map(([key, siteKey, title]) => [title, valueText(sites[key][site]), assumed.includes(siteKey)])),
    others.length ? element("p", element("mark", "assumed"), others.join(", ")) : "",
    sites.station[site] === null ? "" : element("p", station),
  ];
}
