// How a submittal's files were read, and a choice for each question that they leave open.
import { byId, make, option, redraw } from "./dom.js";
import { keep, state } from "./state.js";

const KINDS = { DC: "Dead load, DC", DW: "Dead load, DW", LL: "Live load", lateral: "Lateral load", ignore: "ignored" };

function field(id, label, open, ...controls) {
  return make("div", { class: `field ${open ? "needed" : ""}` }, make("label", { for: id, title: label }, label), make("span", { class: "control" }, controls));
}

function columnField({ column, heading, name, unit, outcome, role }, index, names, changed) {
  const [key, open] = [heading || column, outcome === "open"];
  const onchange = () => {
    const [target, typed] = [byId(`column-${index}`).value, byId(`unit-${index}`).value.trim()];
    if (!target) return;
    state.schedule.headings[key] = typed && target !== "ignore" ? `${target} (${typed})` : target;
    changed();
  };
  const offered = role === "reactions" ? ["id", "case", "vertical"] : names;
  const choices = [...new Set([...offered, name].filter(Boolean))].map((other) => option(other, other, other === name));
  return field(`column-${index}`, heading || `(${column})`, open,
    make("select", { id: `column-${index}`, onchange, class: name ? "" : "unset" }, open && !name && option("", "choose…"), option("ignore", "ignored"), choices),
    make("input", { id: `unit-${index}`, class: "unit-choice", "aria-label": `Unit of column ${index + 1}`, onchange, placeholder: unit || "unit",
      value: state.schedule.headings[key]?.match(/\((.*)\)$/)?.[1] ?? "" }));
}

function caseField({ name, kind }, index, changed) {
  const onchange = ({ target }) => {
    if (target.value) state.schedule.cases[name] = target.value;
    else delete state.schedule.cases[name];
    changed();
  };
  const chosen = state.schedule.cases[name];
  return field(`case-${index}`, `Load case ${name}`, kind === null,
    make("select", { id: `case-${index}`, onchange }, option("", chosen ? "as its name says" : kind ?? "choose…"),
      Object.entries(KINDS).map(([value, text]) => option(value, text, value === chosen))));
}

export function showReading({ columns, cases, names }, refresh) {
  const changed = () => {
    keep();
    refresh();
  };
  const unread = columns.filter((column) => !column.name).map((column) => column.heading || column.column);
  const several = new Set(columns.map((column) => column.file)).size > 1;
  byId("columns").hidden = !columns.length;
  byId("columns").firstChild.textContent = `How the columns were read${unread.length ? ` (not read: ${unread.join(", ")})` : ""}`;
  if (columns.some((column) => column.outcome === "open") || cases.some(({ kind }) => kind === null)) byId("columns").open = true;
  redraw(byId("column-list"), [
    ...columns.flatMap((column, index) => [
      ...(several && column.file !== columns[index - 1]?.file ? [make("h3", {}, column.file)] : []),
      columnField(column, index, names, changed),
    ]),
    ...cases.map((item, index) => caseField(item, index, changed)),
  ]);
}
