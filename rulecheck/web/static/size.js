// The Size page.
import { takeDesign } from "./check.js";
import { badge, byId, make, option, redraw, shareOf } from "./dom.js";
import { currentForm } from "./form.js";
import { ask, latest } from "./server.js";
import { keep, rules, state, tie } from "./state.js";

// How many inputs are ticked at first, in a design that lacks none.
const FIRST_AXES = 3;
let form = null;
let changes = 0;
let standard = false;
const fieldOf = (name) => form.fields.find((field) => field.name === name);
const capitalised = (text) => text.charAt(0).toUpperCase() + text.slice(1);

function titled(name, unit = fieldOf(name)?.unit) {
  const title = fieldOf(name)?.title ?? capitalised(name);
  return unit ? `${title} (${unit})` : title;
}

function axisControls([name, axis]) {
  const values = make("input", { "aria-label": `Values of ${titled(name)}`, id: `axis-${name}` });
  tie(values, axis, "values");
  const onchange = ({ target }) => {
    axis.on = target.checked;
    keep();
  };
  const box = make("input", { type: "checkbox", id: `vary-${name}`, checked: axis.on, onchange });
  return [make("label", {}, box, ` ${titled(name)}`), values];
}

function showAxes() {
  const { axes } = state.size;
  redraw(byId("size-axes"), Object.entries(axes).flatMap(axisControls));
  const others = form.fields.filter((field) => !(field.name in axes));
  byId("size-add").replaceChildren(
    option("", "Vary another input…"),
    ...others.map((field) => option(field.name, field.title)),
  );
  keep();
}

function candidateLine({ design, inputs, objective, governing, verdict }, index, names) {
  const [firstVaried] = Object.keys(inputs);
  const onclick = () => takeDesign(design, firstVaried);
  const use = make("button", { type: "button", onclick, "aria-label": `Use candidate ${index + 1}` }, "Use");
  const cells = [...names.map((name) => String(inputs[name] ?? "-")), objective, governing, badge(verdict), use];
  return make("tr", {}, cells.map((cell) => make("td", {}, cell)));
}

function table({ candidates, units, minimized }) {
  const headings = [
    ...Object.entries(units).map(([name, unit]) => titled(name, unit)),
    capitalised(minimized ?? ""),
    "Governing check",
    "Verdict",
    "",
  ];
  return make(
    "table",
    { class: "grid" },
    make("thead", {}, make("tr", {}, headings.map((text) => make("th", { scope: "col" }, text)))),
    make("tbody", {}, candidates.map((candidate, index) => candidateLine(candidate, index, Object.keys(units)))),
  );
}

// Candidates belong to the design, the rules and the settings that they were found for.
function clear() {
  changes += 1;
  byId("candidates").replaceChildren(
    make("p", { class: "muted" }, "Tick what may change, and search. Every combination is checked."),
  );
}

// Left to itself, the server settles the parts one by one. As one grid, a pot's would be far too many.
function isAsOffered(axes) {
  const { ranges = {} } = state.size;
  const isBlank = (name) => name in ranges && !(name in state.design);
  const untouched = ([name, axis]) => (isBlank(name) ? axis.on && axis.values === ranges[name] : !axis.on);
  return Object.entries(axes).every(untouched);
}

const search = latest("candidates", async () => {
  const started = changes;
  const { axes, ratio, margin, minimize } = state.size;
  if (ratio.trim() && !(Number(ratio) > 0)) throw new Error("The greatest ratio is a number such as 0.9.");
  const ticked = Object.entries(axes).filter(([_name, axis]) => axis.on);
  const vary = Object.fromEntries(ticked.map(([name, axis]) => [name, axis.values]));
  byId("candidates").replaceChildren(make("p", {}, "Searching…"));
  const goal = { max_ratio: Number(ratio) || null, margin: shareOf(margin), minimize: minimize.trim() || null };
  const sizing = await ask("/ui/size", {
    design: state.design,
    rules: rules(),
    vary: standard || isAsOffered(axes) ? {} : vary,
    standard,
    ...goal,
  });
  if (started !== changes) return;
  byId("candidates").replaceChildren(
    make("p", { class: `banner ${sizing.candidates[0]?.verdict ?? "fail"}` }, sizing.headline),
    sizing.candidates.length ? table(sizing) : "",
    make("ul", {}, sizing.notes.map((text) => make("li", {}, text))),
  );
});

// The user's axes last until the ranges change, or the design gains or loses one of their inputs.
function adoptRanges(ranges) {
  const names = Object.keys(ranges);
  const kind = JSON.stringify([ranges, names.map((name) => name in state.design)]);
  state.size.ranges = ranges;
  if (kind === state.size.kind) return;
  const blank = names.filter((name) => !(name in state.design));
  const ticked = blank.length ? blank : names.slice(0, FIRST_AXES);
  state.size.axes = {};
  for (const name of names) state.size.axes[name] = { on: ticked.includes(name), values: ranges[name] };
  state.size.kind = kind;
}

function allowSearch(isAllowed) {
  for (const id of ["size-search", "size-add"]) byId(id).disabled = !isAllowed;
}

// A search waits for this, or it would run on the ranges of the last design.
const refreshAxes = latest("size-axes", async (current) => {
  allowSearch(false);
  form = await currentForm();
  const ranges = await ask("/ui/ranges", { design: state.design, rules: rules() }).catch(() => ({}));
  if (!current()) return;
  adoptRanges(ranges);
  showAxes();
  byId("size-standard").hidden = !form.details.length;
  allowSearch(true);
});

export function setUp() {
  tie(byId("size-ratio"), state.size, "ratio");
  state.size.margin ??= "";
  tie(byId("size-margin"), state.size, "margin");
  tie(byId("size-minimize"), state.size, "minimize");
  byId("size-form").addEventListener("input", clear);
  byId("size-form").addEventListener("submit", (event) => {
    event.preventDefault();
    standard = false;
    search();
  });
  byId("size-standard").addEventListener("click", () => {
    standard = true;
    search();
  });
  byId("size-add").addEventListener("change", ({ target }) => {
    const name = target.value;
    state.size.axes[name] = { on: true, values: fieldOf(name).values.join(",") };
    showAxes();
    byId(`axis-${name}`).focus();
  });
}

export function show() {
  clear();
  refreshAxes();
}
