// The Compare page.
import { byId, make, option, tick } from "./dom.js";
import { currentForm } from "./form.js";
import { catalogue, grouped, toggled } from "./rules.js";
import { ask, latest, reportButtons } from "./server.js";
import { keep, OWN_OVERLAY, rulesFor, stack, state, subject, tie } from "./state.js";

// The control of each setting in `state.compare`.
const CONTROLS = { subject: "compare-subject", vary: "compare-vary", x: "map-x", y: "map-y" };
let offered = [];
const chosen = () => offered.map(({ name }) => name).filter((name) => state.compare.rules.includes(name));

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
  const names = chosen();
  const { view, vary } = state.compare;
  const oneIsEnough = view === "map" || (view === "table" && vary);
  if (names.length < (oneIsEnough ? 1 : 2)) throw new Error("Tick two or more rule sets.");
  // A redline and a map have two sides: the first and the last that are ticked.
  const sides = [...new Set([names.at(0), names.at(-1)])].map(rulesFor);
  if (view === "redline") {
    const [older, newer] = sides;
    return ask("/ui/diff", { old: older, new: newer });
  }
  if (view !== "map") return ask("/ui/compare", request());
  if (state.compare.subject !== "design") {
    throw new Error(
      "A map is of one bearing. Take one into the form from the Audit page, and choose the design in the form here.",
    );
  }
  return ask("/ui/map", { design: state.design, rules: sides, vary: await mapAxes() });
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
  for (const [key, id] of Object.entries(CONTROLS)) tie(byId(id), state.compare, key, refresh);
  reportButtons("compare-reports", "/api/compare", "comparison", request);
}

// The rule sets that can be ticked. The first of each family carries the family's heading.
function offers() {
  const entries = grouped(catalogue).flatMap(({ family, members }) =>
    members.map(({ name, title }, index) => ({ name, title, heading: index === 0 ? family : null }))
  );
  if (state.overlays.length) entries.push({ name: stack(), title: "The rules chosen above" });
  if (state.overlayText) entries.push({ name: OWN_OVERLAY, title: "From the Overlay page" });
  return entries;
}

function offerElements({ name, title, heading }) {
  const onchange = ({ target }) => {
    state.compare.rules = toggled(state.compare.rules, name, target.checked);
    keep();
    refresh();
  };
  const box = tick(name, title, state.compare.rules.includes(name), onchange);
  return heading ? [make("strong", {}, heading), box] : [box];
}

export function show() {
  offered = offers();
  if (!state.compare.rules.length) {
    const other = offered.find(({ name }) => name !== stack());
    state.compare.rules = [other.name, stack()];
  }
  byId("compare-rules").replaceChildren(...offered.flatMap(offerElements));
  refresh();
}
