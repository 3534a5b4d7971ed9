// The design form, generated from the vocabulary.
import { byId, make, option, redraw } from "./dom.js";
import { ask } from "./server.js";
import { rules, state } from "./state.js";

const FILE_KEYS = [
  "format",
  "units",
  "id",
  "project",
  "rules",
  "claimed",
  "case",
  "load_cases",
  "detail",
  "open_questions",
];
const CLAIMED = "claimed.";
const OPEN_GROUPS = 6;
// A longer title may be cut short, so its help repeats it.
const LONGEST_WHOLE_TITLE = 22;
const YES_OR_NO = { true: "yes", false: "no" };
const BARE_NUMBER = /^[-+±−\d\s.,/¼-¾⅐-⅞]+(e[-+]?\d+)?$/i;
const opened = new Map();
let described = { key: null, form: null };

const givenInputs = () => Object.keys(state.design).filter((name) => !FILE_KEYS.includes(name));
const inputFields = (form) => [...form.fields, ...form.unused];
const findField = (form, name) => inputFields(form).find((field) => field.name === name);

// A form is made for the rules, the units, and the choices that it leads with, such as the type of bearing.
function keyFor(form, wanted) {
  const choices = Object.keys(form?.choices ?? {}).map((name) => wanted.design[name]);
  return JSON.stringify([wanted.rules, wanted.units, choices]);
}

// The inputs that the chosen rules can use for this type of bearing.
export async function currentForm() {
  const wanted = { rules: rules(), design: { ...state.design }, units: state.design.units };
  const isStale = keyFor(described.form, wanted) !== described.key;
  if (isStale || givenInputs().some((name) => !findField(described.form, name))) {
    const form = await ask("/ui/form", { ...wanted, given: givenInputs() });
    described = { key: keyFor(form, wanted), form };
  }
  return described.form;
}

// Where a field's value is kept. Its name is an input's, `claimed.NAME`, or `case.NUMBER.NAME`.
function placeOf(name) {
  const inCase = name.match(/^case\.(?<number>\d+)\.(?<key>.+)/)?.groups;
  if (inCase) return { holder: state.design.load_cases[inCase.number], key: inCase.key };
  if (name.startsWith(CLAIMED)) {
    state.design.claimed ??= {};
    return { holder: state.design.claimed, key: name.slice(CLAIMED.length) };
  }
  return { holder: state.design, key: name };
}

function read(name) {
  const { holder, key } = placeOf(name);
  return holder[key];
}

export function write(name, text) {
  const { holder, key } = placeOf(name);
  if (String(text).trim()) holder[key] = text;
  else delete holder[key];
}

function caseFields(form) {
  const cases = state.design.load_cases ?? [];
  const names = [...new Set(cases.flatMap(Object.keys))].filter((name) => name !== "case");
  const field = (name) => findField(form, name) ?? { title: name };
  return cases.flatMap((loadCase, number) =>
    names.map((name) => ({
      ...field(name),
      name: `case.${number}.${name}`,
      group: `Load case ${number + 1}: ${loadCase.case || "as given"}`,
    }))
  );
}

function control(field) {
  const value = String(read(field.name) ?? "");
  const shared = { id: `field-${field.name}`, name: field.name, "aria-describedby": `help-${field.name}` };
  if (!field.values?.length) return make("input", { ...shared, value, spellcheck: "false" });
  const words = [...field.values];
  if (value && !words.includes(value)) words.push(value);
  const shown = (word) => YES_OR_NO[word] ?? word.replaceAll("_", " ");
  return make("select", shared, option(""), words.map((word) => option(word, shown(word), word === value)));
}

function helpOf(field) {
  const sentences = [];
  if (field.title.length > LONGEST_WHOLE_TITLE) sentences.push(`${field.title}.`);
  if (field.note) sentences.push(field.note);
  if (field.default) sentences.push(`If left out: ${field.default}.`);
  return sentences.join(" ");
}

function fieldElement(field) {
  const help = helpOf(field);
  return make(
    "div",
    { class: "field" },
    make("label", { for: `field-${field.name}`, title: `${field.title} (${field.name})` }, field.title),
    make("span", { class: "control" }, control(field), field.unit ? make("span", { class: "unit" }, field.unit) : null),
    make("span", { class: help ? "help" : "unseen", id: `help-${field.name}` }, help),
  );
}

// What names the design. These join the form's first group.
function namingFields(form) {
  const group = form.fields[0]?.group ?? "Design";
  const fields = [{ name: "id", title: "Mark", group }, { name: "project", title: "Project", group }];
  if (form.details.length || state.design.detail) {
    fields.push({ name: "detail", title: "Standard detail", values: form.details, group });
  }
  return fields;
}

// What the design already claims, and what else it could.
function claimFields(form) {
  const claims = new Map(Object.keys(state.design.claimed ?? {}).map((name) => [name, { name, title: name }]));
  for (const field of form.claimable) claims.set(field.name, field);
  const group = "Claimed by the designer";
  return [...claims.values()].map((field) => ({ ...field, name: CLAIMED + field.name, group }));
}

const inUse = (field) => read(field.name) != null || document.activeElement?.id === `field-${field.name}`;

function groupElement([group, fields], index) {
  const wasOpen = opened.get(group) ?? index < OPEN_GROUPS;
  const element = make("details", { open: wasOpen || fields.some(inUse) });
  const onclick = () => opened.set(group, !element.open);
  element.append(
    make("summary", { id: `group-${encodeURIComponent(group)}`, onclick }, group),
    make("div", { class: "fields" }, fields.map(fieldElement)),
  );
  return element;
}

export function showForm(form) {
  const fields = [
    ...namingFields(form),
    ...form.fields,
    ...caseFields(form),
    ...claimFields(form),
    ...form.unused.map((field) => ({ ...field, group: "Given, but not used by these rules for this type" })),
  ];
  const groups = Map.groupBy(fields, (field) => field.group);
  redraw(byId("form"), [...groups].map(groupElement));
}

// Rewriting an unchanged hint would lay the whole form out again at each keystroke.
function showAssumed(input, value) {
  const hint = value ? `assumed ${YES_OR_NO[value] ?? value}` : "";
  if (input.tagName === "SELECT") {
    const [blankOption] = input.options;
    if (blankOption.textContent !== hint) blankOption.textContent = hint;
    input.classList.toggle("unset", !input.value);
  } else if (input.placeholder !== hint) {
    input.placeholder = hint;
  }
}

// Shows in the form what the result assumed, what it still needs, and what it could not read.
export function markFields({ assumed = {}, missing = [], faults = [] }) {
  const faulty = faults.flatMap((fault) => [fault.field, ...fault.other_fields]);
  for (const input of byId("form").querySelectorAll("input, select")) {
    showAssumed(input, assumed[input.name]);
    input.closest(".field").classList.toggle("needed", missing.includes(input.name));
    const name = input.name.replace(CLAIMED, "claimed ");
    input.setAttribute("aria-invalid", faulty.includes(name));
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
  for (const { name, unit } of [...inputFields(form), ...claimFields(form), ...caseFields(form)]) {
    const value = String(read(name) ?? "").trim();
    if (unit && unit !== "rad" && BARE_NUMBER.test(value)) {
      write(name, `${value} ${unit.replace(/^1\//, "/")}`);
    }
  }
}
