// The fields for a site's inputs.
import { byId, html, onSubmit, refill } from "./dom.js";
import { tell } from "./notice.js";
import { edit, on } from "./session.js";

/** Like `refill`, but what is being typed into the next field survives the answer to the last one. */
export function refillFields(parent, children) {
  const active = document.activeElement;
  const typing = parent.contains(active) && active.dataset.typing ? active : null;
  const untouched = parent.contains(active) && active.selectionStart === 0 && active.selectionEnd > 0;
  const text = typing?.value;
  if (typing) typing.dataset.typing = "";
  refill(parent, children);
  if (typing && byId(typing.id)) {
    byId(typing.id).value = text;
    byId(typing.id).dataset.typing = "yes";
  } else if (untouched) byId(active.id)?.select();
}

/** It commits on Enter and on leaving, as "change" would if the field were never drawn anew. */
export function textField(attributes, commit) {
  const finish = ({ target }) => {
    if (!target.dataset.typing) return;
    target.dataset.typing = "";
    commit(target.value);
  };
  return html("input", {
    ...attributes,
    autocomplete: "off",
    input: ({ target }) => {
      target.dataset.typing = "yes";
    },
    keydown: (event) => event.key === "Enter" && finish(event),
    blur: finish,
  });
}

function field({ key, label, choices, value, assumed }) {
  const commit = (text) => edit("set", { key, text });
  const shared = { id: `field-${key}`, class: assumed !== null && "assumed", title: `${key}: ${value || (assumed ?? "not set")}` };
  const caption = html("label", { for: shared.id }, label, assumed !== null && html("small", {}, "assumed"));
  if (!choices.length) return [caption, textField({ ...shared, value, placeholder: assumed }, commit)];
  const options = (choices.includes(value) ? choices : [value, ...choices]).map((choice) =>
    html("option", { value: choice, selected: choice === value }, (choice || (assumed ? `(${assumed})` : "")).replaceAll("_", " ")),
  );
  return [caption, html("select", { ...shared, change: ({ target }) => commit(target.value) }, options)];
}

on("state", ({ site }) => site && refillFields(byId("controls"), site.controls.map(field)));

onSubmit(byId("any-key"), async ({ setting }) => {
  const [key, ...rest] = setting.value.split("=");
  const text = rest.join("=").trim();
  if (!text) tell(["Write KEY = VALUE, such as: environment = urban"]);
  else if (await edit("set", { key: key.trim(), text })) setting.value = "";
});
