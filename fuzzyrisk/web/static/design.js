// The Design button, its progress and its result.
import { ask } from "./api.js";
import { blocks } from "./blocks.js";
import { byId, onSubmit, refill } from "./dom.js";
import { faultsOf, tell } from "./notice.js";
import { on, refresh, send, state } from "./session.js";

let following = false;

function showRunning(running) {
  following = running;
  document.body.classList.toggle("designing", running);
  byId("design-progress").hidden = !running;
  for (const part of document.querySelectorAll(".edits")) part.toggleAttribute("inert", running);
}

async function follow() {
  showRunning(true);
  byId("design-step").textContent = "Starting…";
  try {
    let job = await ask("design");
    while (job.state === "running") {
      byId("design-step").textContent = `${Math.floor(job.seconds)} s: ${job.step || "starting"}`;
      job = await ask("design");
    }
    if (job.state === "cancelled") tell(["The design was cancelled."], "neutral");
    else tell(job.faults);
  } catch (error) {
    tell(faultsOf(error));
  }
  showRunning(false);
  await refresh();
  if (state.site?.design?.[0].tone !== "good") byId("design-result").scrollIntoView({ block: "center" });
}

on("state", ({ site }) => {
  byId("design-result").hidden = !site?.design;
  refill(byId("design-result").lastElementChild, blocks(site?.design ?? []));
  if (site?.designing && !following) follow();
});

onSubmit(byId("design-form"), ({ only, spare, lower }) =>
  send("design", state.site.scene ? { only: only.value || null, spare: Number(spare.checked), lower: lower.checked } : {}),
);
byId("design-cancel").addEventListener("click", () => ask("design/cancel", {}).catch((error) => tell(faultsOf(error))));
