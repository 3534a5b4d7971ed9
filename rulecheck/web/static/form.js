// The design form, generated from the vocabulary.
import { byId, make, option, redraw } from "./dom.js";
import { ask } from "./server.js";
import { rules, state } from "./state.js";

const FILE_KEYS = ["format", "units", "id", "project", "rules", "claimed", "case", "load_cases", "detail"];
const CLAIMED = "claimed.";
const OPEN_GROUPS = 6;
const opened = new Map();
let described = { key: null, form: null };

const givenInputs = () => Object.keys(state.design).filter((name) => !FILE_KEYS.includes(name));

// The inputs that the chosen rules can use for this type of bearing.
export async function currentForm() {
  const wanted = { rules: rules(), kind: state.design.type ?? null, units: state.design.units };
  const known = new Set(
    [...(described.form?.fields ?? []), ...(described.form?.unused ?? [])].map((field) => field.name),
  );
  const key = JSON.stringify(wanted);
  if (key !== described.key || givenInputs().some((name) => !known.has(name))) {
    described = { key, form: await ask("/ui/form", { ...wanted, given: givenInputs() }) };
  }
  return described.form;
}

// A field's name is an input's, `claimed.NAME`, or `case.NUMBER.NAME`.
function holderOf(name) {
  const [, number, key] = name.match(/^case\.(\d+)\.(.*)/) ?? [];
  if (key) return [state.design.load_cases[number], key];
  return name.startsWith(CLAIMED) ? [state.design.claimed ??= {}, name.slice(CLAIMED.length)] : [state.design, name];
}

function read(name) {
  const [holder, key] = holderOf(name);
  return holder[key];
}

export function write(name, text) {
  const [holder, key] = holderOf(name);
  if (String(text).trim()) holder[key] = text;
  else delete holder[key];
}

function caseFields(form) {
  const cases = state.design.load_cases ?? [];
  const names = [...new Set(cases.flatMap(Object.keys))].filter((name) => name !== "case");
  const field = (name) => [...form.fields, ...form.unused].find((other) => other.name === name) ?? { title: name };
  return cases.flatMap((own, number) =>
    names.map((name) => ({
      ...field(name),
      name: `case.${number}.${name}`,
      group: `Load case ${number + 1}: ${own.case || "as given"}`,
    }))
  );
}

function control(field) {
  const value = String(read(field.name) ?? "");
  const shared = { id: `field-${field.name}`, name: field.name, "aria-describedby": `help-${field.name}` };
  if (!field.values?.length) return make("input", { ...shared, value, spellcheck: "false" });
  const words = field.values.includes(value) || !value ? field.values : [...field.values, value];
  const shown = (word) => ({ true: "yes", false: "no" })[word] ?? word.replaceAll("_", " ");
  return make("select", shared, option(""), words.map((word) => option(word, shown(word), word === value)));
}

function fieldElement(field) {
  const mayBeCut = field.title.length > 22;
  const help = [mayBeCut && `${field.title}.`, field.note, field.default && `If left out: ${field.default}.`].filter(
    Boolean,
  ).join(" ");
  return make(
    "div",
    { class: "field" },
    make("label", { for: `field-${field.name}`, title: `${field.title} (${field.name})` }, field.title),
    make("span", { class: "control" }, control(field), field.unit ? make("span", { class: "unit" }, field.unit) : null),
    make("span", { class: help ? "help" : "unseen", id: `help-${field.name}` }, help),
  );
}

export function showForm(form) {
  const claims = new Map(Object.keys(state.design.claimed ?? {}).map((name) => [name, { name, title: name }]));
  for (const field of form.claimable) claims.set(field.name, field);
  const fields = [
    { name: "id", title: "Mark", group: form.fields[0]?.group ?? "Design" },
    { name: "project", title: "Project", group: form.fields[0]?.group ?? "Design" },
    ...(form.details.length || state.design.detail
      ? [{ name: "detail", title: "Standard detail", values: form.details, group: form.fields[0]?.group ?? "Design" }]
      : []),
    ...form.fields,
    ...caseFields(form),
    ...[...claims.values()].map((field) => ({
      ...field,
      name: CLAIMED + field.name,
      group: "Claimed by the designer",
    })),
    ...form.unused.map((field) => ({ ...field, group: "Given, but not used by these rules for this type" })),
  ];
  const inUse = (field) => read(field.name) != null || document.activeElement?.id === `field-${field.name}`;
  const groups = [...new Set(fields.map((field) => field.group))].map((group, index) => {
    const own = fields.filter((field) => field.group === group);
    const open = own.some(inUse) || (opened.get(group) ?? index < OPEN_GROUPS);
    const summary = make("summary", {
      id: `group-${encodeURIComponent(group)}`,
      onclick: () => opened.set(group, !details.open),
    }, group);
    const details = make("details", { open }, summary, make("div", { class: "fields" }, own.map(fieldElement)));
    return details;
  });
  redraw(byId("form"), groups);
}

// Shows in the form what the result assumed, what it still needs, and what it could not read.
// Rewriting an unchanged hint would lay the whole form out again at each keystroke.
export function markFields({ assumed = {}, missing = [], faults = [] }) {
  for (const input of byId("form").querySelectorAll("input, select")) {
    const hint = assumed[input.name]
      ? `assumed ${{ true: "yes", false: "no" }[assumed[input.name]] ?? assumed[input.name]}`
      : "";
    if (input.tagName === "SELECT") {
      if (input.options[0].textContent !== hint) input.options[0].textContent = hint;
      input.classList.toggle("unset", !input.value);
    } else if (input.placeholder !== hint) input.placeholder = hint;
    input.closest(".field").classList.toggle("needed", missing.includes(input.name));
    const name = input.name.replace(CLAIMED, "claimed ");
    input.setAttribute(
      "aria-invalid",
      faults.some(({ message }) => message.startsWith(`${name}:`) || message.includes(`\`${name}\` is`)),
    );
  }
}

export function goToField(name) {
  const input = byId(`field-${name}`);
  if (!input) return;
  input.closest("details").open = true;
  input.scrollIntoView({ block: "center" });
  input.focus();
}

// A bare number keeps its meaning when the form's units change, by gaining its old unit.
export function pinUnits(form) {
  const claims = form.claimable.map((field) => ({ ...field, name: CLAIMED + field.name }));
  for (const { name, unit } of [...form.fields, ...form.unused, ...claims, ...caseFields(form)]) {
    const value = String(read(name) ?? "").trim();
    if (unit && unit !== "rad" && /^[-+±−\d\s.,/¼-¾⅐-⅞]+(e[-+]?\d+)?$/i.test(value)) {
      write(name, `${value} ${unit.replace(/^1\//, "/")}`);
    }
  }
}
