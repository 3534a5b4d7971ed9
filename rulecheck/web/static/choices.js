// How a submittal's files were read, and a choice for each question that they leave open.
import { byId, make, option, redraw } from "./dom.js";
import { keep, state } from "./state.js";

export const SHARES = { load_share: "Share of all loads", traffic_share: "Share of the traffic" };
const REACTION_COLUMNS = ["id", "case", "step", "vertical", "along", "across"];

const keyOf = ({ heading, column }) => heading || column;

function field(id, label, isOpen, ...controls) {
  return make(
    "div",
    { class: `field ${isOpen ? "needed" : ""}` },
    make("label", { for: id, title: label }, label),
    make("span", { class: "control" }, controls),
  );
}

// The unit in an answer such as `length (mm)`.
const unitIn = (answer) => answer?.match(/\((?<unit>.*)\)$/)?.groups.unit ?? "";

function columnField(column, index, names, changed) {
  const { heading, name, unit, outcome, role } = column;
  const key = keyOf(column);
  const isOpen = outcome === "open";
  const onchange = () => {
    const meaning = byId(`column-${index}`).value;
    const typedUnit = byId(`unit-${index}`).value.trim();
    if (!meaning) return;
    state.schedule.headings[key] = typedUnit && meaning !== "ignore" ? `${meaning} (${typedUnit})` : meaning;
    changed();
  };
  const offered = new Set(role === "reactions" ? REACTION_COLUMNS : names);
  if (name) offered.add(name);
  const options = [option("ignore", "ignored"), ...[...offered].map((other) => option(other, other, other === name))];
  if (isOpen && !name) options.unshift(option("", "choose…"));
  const chooser = make("select", { id: `column-${index}`, onchange, class: name ? "" : "unset" }, options);
  const unitBox = make("input", {
    id: `unit-${index}`,
    class: "unit-choice",
    "aria-label": `Unit of column ${index + 1}`,
    onchange,
    placeholder: unit || "unit",
    value: unitIn(state.schedule.headings[key]),
  });
  return field(`column-${index}`, heading || `(${column.column})`, isOpen, chooser, unitBox);
}

// With several files, each one's columns come under its name.
function columnFields({ columns, names }, changed) {
  const hasSeveralFiles = new Set(columns.map((column) => column.file)).size > 1;
  const elements = [];
  columns.forEach((column, index) => {
    const startsFile = column.file !== columns[index - 1]?.file;
    if (hasSeveralFiles && startsFile) elements.push(make("h3", {}, column.file));
    elements.push(columnField(column, index, names, changed));
  });
  return elements;
}

function caseField({ pattern, count, kind }, index, { kinds, asks = [] }, changed) {
  const onchange = ({ target }) => {
    // The last pattern that matches wins, so a new answer goes to the end.
    delete state.schedule.cases[pattern];
    if (target.value) state.schedule.cases[pattern] = target.value;
    changed();
  };
  const chosen = state.schedule.cases[pattern];
  const kindsAreAsked = asks.includes("unread.case") || asks.includes("unread.limit_state");
  const isOpen = kindsAreAsked && !kind && !chosen;
  const label = count > 1 ? `Load cases ${pattern} (${count})` : `Load case ${pattern}`;
  const unchosen = option("", kind ? `${kind}, as its name says` : "choose…");
  const options = Object.entries(kinds).map(([value, text]) => option(value, text, value === chosen));
  return field(`case-${index}`, label, isOpen, make("select", { id: `case-${index}`, onchange }, unchosen, options));
}

function caseFields(view, changed) {
  if (!view.cases.length) return [];
  const fields = view.cases.map((loadCase, index) => caseField(loadCase, index, view, changed));
  return [make("h3", {}, "Load cases"), ...fields];
}

function shareField(name, isOpen, changed) {
  const onchange = ({ target }) => {
    if (target.value.trim()) state.schedule.shares[name] = target.value.trim();
    else delete state.schedule.shares[name];
    changed();
  };
  const id = `share-${name}`;
  const value = state.schedule.shares[name] ?? "";
  return field(id, SHARES[name], isOpen, make("input", { id, onchange, placeholder: "1 if as listed", value }));
}

function shareFields({ qualified }, changed) {
  if (!qualified && !Object.keys(state.schedule.shares).length) return [];
  return Object.keys(SHARES).map((name) => shareField(name, qualified, changed));
}

export function showChoices(view, refresh) {
  const changed = () => {
    keep();
    refresh();
  };
  const { columns, asks } = view;
  const unread = columns.filter((column) => !column.name).map(keyOf);
  const aside = unread.length ? ` (not read: ${unread.join(", ")})` : "";
  byId("columns").hidden = !columns.length;
  byId("columns").firstChild.textContent = `How the columns were read${aside}`;
  if (columns.some((column) => column.outcome === "open") || asks?.length) byId("columns").open = true;
  const fields = [...columnFields(view, changed), ...caseFields(view, changed), ...shareFields(view, changed)];
  redraw(byId("column-list"), fields);
}
