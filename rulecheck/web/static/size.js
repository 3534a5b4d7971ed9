// The Size page.
import { takeDesign } from "./check.js";
import { badge, byId, make, option, redraw, shareOf } from "./dom.js";
import { currentForm } from "./form.js";
import { ask, latest } from "./server.js";
import { keep, rules, state, tie } from "./state.js";

let form = null;
let changes = 0;
let standard = false;
const fieldOf = (name) => form.fields.find((field) => field.name === name);
const titled = (name, unit = fieldOf(name)?.unit) =>
  (fieldOf(name)?.title ?? capitalised(name)) + (unit ? ` (${unit})` : "");
const capitalised = (text) => text.charAt(0).toUpperCase() + text.slice(1);

function showAxes() {
  const { axes } = state.size;
  const line = ([name, axis]) => {
    const values = make("input", { "aria-label": `Values of ${titled(name)}`, id: `axis-${name}` });
    tie(values, axis, "values");
    const onchange = ({ target }) => {
      axis.on = target.checked;
      keep();
    };
    return [
      make(
        "label",
        {},
        make("input", { type: "checkbox", id: `vary-${name}`, checked: axis.on, onchange }),
        ` ${titled(name)}`,
      ),
      values,
    ];
  };
  redraw(byId("size-axes"), Object.entries(axes).flatMap(line));
  const others = form.fields.filter((field) => !(field.name in axes));
  byId("size-add").replaceChildren(
    option("", "Vary another input…"),
    ...others.map((field) => option(field.name, field.title)),
  );
  keep();
}

function table({ candidates, units, minimized }) {
  const headings = [
    ...Object.entries(units).map(([name, unit]) => titled(name, unit)),
    capitalised(minimized ?? ""),
    "Governing check",
    "Verdict",
    "",
  ];
  const line = (item, index) => {
    const onclick = () => takeDesign(item.design, Object.keys(item.inputs)[0]);
    const use = make("button", { type: "button", onclick, "aria-label": `Use candidate ${index + 1}` }, "Use");
    const cells = [...Object.values(item.inputs).map(String), item.objective, item.governing, badge(item.verdict), use];
    return make("tr", {}, cells.map((cell) => make("td", {}, cell)));
  };
  return make(
    "table",
    { class: "grid" },
    make("thead", {}, make("tr", {}, headings.map((text) => make("th", { scope: "col" }, text)))),
    make("tbody", {}, candidates.map(line)),
  );
}

// Candidates belong to the design, the rules and the settings that they were found for.
function clear() {
  changes += 1;
  byId("candidates").replaceChildren(
    make("p", { class: "muted" }, "Tick what may change, and search. Every combination is checked."),
  );
}

const search = latest("candidates", async () => {
  const started = changes;
  const { axes, ratio, margin, minimize } = state.size;
  if (ratio.trim() && !(Number(ratio) > 0)) throw new Error("The greatest ratio is a number such as 0.9.");
  const vary = Object.fromEntries(
    Object.entries(axes).filter(([, axis]) => axis.on).map(([name, axis]) => [name, axis.values]),
  );
  byId("candidates").replaceChildren(make("p", {}, "Searching…"));
  const goal = { max_ratio: Number(ratio) || null, margin: shareOf(margin), minimize: minimize.trim() || null };
  const found = await ask("/ui/size", {
    design: state.design,
    rules: rules(),
    vary: standard ? {} : vary,
    standard,
    ...goal,
  });
  if (started !== changes) return;
  byId("candidates").replaceChildren(
    make("p", { class: `banner ${found.candidates[0]?.verdict ?? "fail"}` }, found.headline),
    found.candidates.length ? table(found) : "",
    make("ul", {}, found.notes.map((text) => make("li", {}, text.replace(", as in --margin 5%,", "")))),
  );
});

// A search waits for this, or it would run on the ranges of the last design.
const refreshAxes = latest("size-axes", async (current) => {
  byId("size-search").disabled = byId("size-add").disabled = true;
  form = await currentForm();
  const ranges = await ask("/ui/ranges", { design: state.design, rules: rules() }).catch(() => ({}));
  if (!current()) return;
  const kind = JSON.stringify([ranges, Object.keys(ranges).map((name) => name in state.design)]);
  if (kind !== state.size.kind) {
    const names = Object.keys(ranges);
    const blank = names.filter((name) => !(name in state.design));
    const wanted = blank.length ? blank : names.slice(0, 3);
    state.size.axes = Object.fromEntries(
      names.map((name) => [name, { on: wanted.includes(name), values: ranges[name] }]),
    );
    state.size.kind = kind;
  }
  showAxes();
  byId("size-standard").hidden = !form.details.length;
  byId("size-search").disabled = byId("size-add").disabled = false;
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
  byId("size-add").addEventListener("change", ({ target: { value: name } }) => {
    state.size.axes[name] = { on: true, values: fieldOf(name).values.join(",") };
    showAxes();
    byId(`axis-${name}`).focus();
  });
}

export function show() {
  clear();
  refreshAxes();
}
