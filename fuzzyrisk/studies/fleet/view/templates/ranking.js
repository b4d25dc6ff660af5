// The ranking, the card and the switch.
const PAGE_ROWS = 200;
const order = { key: "rank", sign: 1, rows: PAGE_ROWS };
const collator = new Intl.Collator(undefined, { numeric: true });
const folded = (text) => text.toLowerCase().normalize("NFD").replace(/\p{M}/gu, "").replaceAll("đ", "dj");

function sortValue(site) {
  if (order.key === "rank") return site;
  if (order.key === "ratio") return ratios(site).at(-1);
  return sites[order.key][site] ?? (order.key === "needed" ? 2 : -1);
}

function rankingRow(site) {
  const voltage = sites.voltage_kv[site] === null ? "" : valueText(sites.voltage_kv[site]);
  const cells = [
    [site + 1],
    [markedName(site)],
    [voltage, sites.assumed[site].includes("voltage_kv") ? "*" : ""],
    [coverageText(site)],
    [neededText(site)],
    [swatch(site), ratioText(site)],
    [sites.action[site]],
  ];
  const row = element("tr", ...cells.map((parts) => element("td", ...parts)));
  row.tabIndex = 0;
  row.dataset.site = site;
  row.classList.toggle("chosen", site === shown.chosen);
  row.addEventListener("click", () => choose(site));
  row.addEventListener("keydown", (event) => event.key === "Enter" && choose(site));
  return row;
}

function drawRanking() {
  const wanted = folded(byId("search").value.trim());
  const values = everySite.map(sortValue);
  const compare = typeof values[0] === "string" ? collator.compare : (a, b) => a - b;
  const found = everySite.filter((site) => !wanted || folded(sites.name[site]).includes(wanted));
  found.sort((a, b) => order.sign * compare(values[a], values[b]));
  byId("ranking").tBodies[0].replaceChildren(...found.slice(0, order.rows).map(rankingRow));
  Object.assign(byId("more"), { hidden: found.length <= order.rows, textContent: `Show more of the ${found.length}` });
  for (const heading of document.querySelectorAll("th")) {
    heading.ariaSort = heading.dataset.key !== order.key ? "none" : order.sign > 0 ? "ascending" : "descending";
  }
}

function choose(site) {
  const card = byId("card");
  shown.chosen = site;
  card.hidden = site === null;
  if (site !== null) {
    if (!inView(placeOf(site))) centreOn(sites.x[site], sites.y[site]);
    const close = Object.assign(element("button", "×"), { ariaLabel: "Close", onclick: () => choose(null) });
    card.replaceChildren(close, ...cardContent(site));
    card.classList.toggle("right", placeOf(site)[0] < view.width / 2);
  }
  for (const row of byId("ranking").tBodies[0].rows) row.classList.toggle("chosen", Number(row.dataset.site) === site);
  drawMap();
}

for (const heading of document.querySelectorAll("th")) {
  heading.addEventListener("click", () => {
    const key = heading.dataset.key;
    Object.assign(order, { key, sign: key === order.key ? -order.sign : key === "ratio" ? -1 : 1 });
    drawRanking();
  });
}
byId("search").addEventListener("input", drawRanking);
byId("more").addEventListener("click", () => {
  order.rows += PAGE_ROWS;
  drawRanking();
});
byId("state").addEventListener("change", (event) => {
  shown.state = event.target.value;
  drawRanking();
  drawMap();
});
document.addEventListener("keydown", (event) => event.key === "Escape" && choose(null));

shown.state = document.querySelector("#state :checked").value; // a browser may restore it on reload
drawRanking();
showAll();
