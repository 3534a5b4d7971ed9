// The Compare page.
import { byId, make, option, tick } from "./dom.js";
import { currentForm } from "./form.js";
import { catalogue, grouped } from "./rules.js";
import { ask, latest, reportButtons } from "./server.js";
import { keep, OWN_OVERLAY, rulesFor, stack, state, subject, tie } from "./state.js";

let offered = [];
const chosen = () => offered.map(([name]) => name).filter((name) => state.compare.rules.includes(name));

function varied() {
  const pairs = state.compare.vary.split(";").filter((text) => text.trim());
  if (pairs.some((text) => !text.includes("="))) {
    throw new Error("Write more columns as name=value,value, with ; between inputs.");
  }
  return Object.fromEntries(pairs.map((text) => text.split("=").map((part) => part.trim())));
}

const request = () => ({ ...subject(state.compare.subject), rules: chosen().map(rulesFor), vary: varied() });

async function mapAxes() {
  const form = await currentForm();
  const numeric = form.fields.filter((field) => !field.values.length);
  const usual = Object.keys(form.ranges).filter((name) => name in state.design);
  ["x", "y"].forEach((way, index) => {
    if (!numeric.some((field) => field.name === state.compare[way])) {
      state.compare[way] = usual[index] ?? numeric[index]?.name;
    }
    byId(`map-${way}`).replaceChildren(
      ...numeric.map(({ name, title }) => option(name, title, name === state.compare[way])),
    );
  });
  return { [state.compare.x]: "", [state.compare.y]: "" };
}

async function fetchView() {
  const [names, { view }] = [chosen(), state.compare];
  if (names.length < (view === "map" || (view === "table" && state.compare.vary) ? 1 : 2)) {
    throw new Error("Tick two or more rule sets.");
  }
  // A redline and a map have two sides: the first and the last that are ticked.
  const ends = [...new Set([names[0], names.at(-1)])].map(rulesFor);
  if (view === "redline") return ask("/ui/diff", { old: ends[0], new: ends[1] });
  if (view === "map" && state.compare.subject !== "design") {
    throw new Error(
      "A map is of one bearing. Take one into the form from the Audit page, and choose the design in the form here.",
    );
  }
  if (view === "map") return ask("/ui/map", { design: state.design, rules: ends, vary: await mapAxes() });
  return ask("/ui/compare", request());
}

const refresh = latest("comparison", async (current) => {
  for (const button of document.querySelectorAll("[data-view]")) {
    button.setAttribute("aria-pressed", button.dataset.view === state.compare.view);
  }
  byId("map-axes").hidden = state.compare.view !== "map";
  byId("compare-reports").hidden = state.compare.view !== "table";
  const { html } = await fetchView();
  if (current()) byId("comparison").innerHTML = html;
});

export function setUp() {
  for (const button of document.querySelectorAll("[data-view]")) {
    button.addEventListener("click", () => {
      state.compare.view = button.dataset.view;
      keep();
      refresh();
    });
  }
  for (const [id, key] of [["compare-subject", "subject"], ["compare-vary", "vary"], ["map-x", "x"], ["map-y", "y"]]) {
    tie(byId(id), state.compare, key, refresh);
  }
  reportButtons("compare-reports", "/api/compare", "comparison", request);
}

export function show() {
  offered = grouped(catalogue).flatMap(([family, own]) =>
    own.map((entry, index) => [entry.name, entry.title, !index && family])
  );
  if (state.overlays.length) offered.push([stack(), "The rules chosen above"]);
  if (state.overlayText) offered.push([OWN_OVERLAY, "From the Overlay page"]);
  if (!state.compare.rules.length) state.compare.rules = [offered[offered[0][0] === stack() ? 1 : 0][0], stack()];
  const toggle = (name) => ({ target }) => {
    state.compare.rules = target.checked
      ? [...state.compare.rules, name]
      : state.compare.rules.filter((other) => other !== name);
    keep();
    refresh();
  };
  byId("compare-rules").replaceChildren(
    ...offered.flatMap(([name, title, family]) =>
      [family && make("strong", {}, family), tick(name, title, state.compare.rules.includes(name), toggle(name))]
        .filter(Boolean)
    ),
  );
  refresh();
}
