// How a submittal's files were read, and a choice for each question that they leave open.
import { byId, make, option, redraw } from "./dom.js";
import { keep, state } from "./state.js";

export const SHARES = { load_share: "Share of all loads", traffic_share: "Share of the traffic" };

function field(id, label, open, ...controls) {
  return make(
    "div",
    { class: `field ${open ? "needed" : ""}` },
    make("label", { for: id, title: label }, label),
    make("span", { class: "control" }, controls),
  );
}

function columnField({ column, heading, name, unit, outcome, role }, index, names, changed) {
  const [key, open] = [heading || column, outcome === "open"];
  const onchange = () => {
    const [target, typed] = [byId(`column-${index}`).value, byId(`unit-${index}`).value.trim()];
    if (!target) return;
    state.schedule.headings[key] = typed && target !== "ignore" ? `${target} (${typed})` : target;
    changed();
  };
  const offered = role === "reactions" ? ["id", "case", "step", "vertical", "along", "across"] : names;
  const choices = [...new Set([...offered, name].filter(Boolean))].map((other) => option(other, other, other === name));
  return field(
    `column-${index}`,
    heading || `(${column})`,
    open,
    make(
      "select",
      { id: `column-${index}`, onchange, class: name ? "" : "unset" },
      open && !name && option("", "choose…"),
      option("ignore", "ignored"),
      choices,
    ),
    make("input", {
      id: `unit-${index}`,
      class: "unit-choice",
      "aria-label": `Unit of column ${index + 1}`,
      onchange,
      placeholder: unit || "unit",
      value: state.schedule.headings[key]?.match(/\((.*)\)$/)?.[1] ?? "",
    }),
  );
}

function caseField({ pattern, count, kind }, index, { kinds, open }, changed) {
  const onchange = ({ target }) => {
    delete state.schedule.cases[pattern];
    if (target.value) state.schedule.cases[pattern] = target.value;
    changed();
  };
  const chosen = state.schedule.cases[pattern];
  const label = count > 1 ? `Load cases ${pattern} (${count})` : `Load case ${pattern}`;
  const unchosen = kind ? `${kind}, as its name says` : "choose…";
  return field(
    `case-${index}`,
    label,
    open.includes(pattern),
    make(
      "select",
      { id: `case-${index}`, onchange },
      option("", unchosen),
      Object.entries(kinds).map(([value, text]) => option(value, text, value === chosen)),
    ),
  );
}

function shareField([name, label], open, changed) {
  const onchange = ({ target }) => {
    if (target.value.trim()) state.schedule.shares[name] = target.value.trim();
    else delete state.schedule.shares[name];
    changed();
  };
  return field(
    `share-${name}`,
    label,
    open,
    make("input", {
      id: `share-${name}`,
      onchange,
      placeholder: "1 if as listed",
      value: state.schedule.shares[name] ?? "",
    }),
  );
}

export function showReading({ columns, cases, kinds, names, qualified, asks }, refresh) {
  const changed = () => {
    keep();
    refresh();
  };
  const unread = columns.filter((column) => !column.name).map((column) => column.heading || column.column);
  const open = asks?.includes("unread.case") || asks?.includes("unread.limit_state")
    ? cases.filter(({ pattern, kind }) => !kind && !state.schedule.cases[pattern]).map(({ pattern }) => pattern)
    : [];
  const shares = qualified || Object.keys(state.schedule.shares).length ? Object.entries(SHARES) : [];
  const several = new Set(columns.map((column) => column.file)).size > 1;
  byId("columns").hidden = !columns.length;
  byId("columns").firstChild.textContent = `How the columns were read${
    unread.length ? ` (not read: ${unread.join(", ")})` : ""
  }`;
  if (columns.some((column) => column.outcome === "open") || asks?.length) byId("columns").open = true;
  redraw(byId("column-list"), [
    ...columns.flatMap((column, index) => [
      ...(several && column.file !== columns[index - 1]?.file ? [make("h3", {}, column.file)] : []),
      columnField(column, index, names, changed),
    ]),
    ...(cases.length ? [make("h3", {}, "Load cases")] : []),
    ...cases.map((item, index) => caseField(item, index, { kinds, open }, changed)),
    ...shares.map((share) => shareField(share, qualified, changed)),
  ]);
}
