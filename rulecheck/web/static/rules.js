// The choice of rules, in the top bar.
import { byId, make, option, say, tell, tick } from "./dom.js";
import { keep, OWN_OVERLAY, stack, state } from "./state.js";

export const catalogue = [];
let rulesChanged = null;

const families = [];

// Entries under their families' headings.
export const grouped = (entries) =>
  families.map((family) => [family, entries.filter((entry) => entry.family === family)]).filter(([, own]) =>
    own.length
  );

export function setUpRules({ rules: entries, families: order, suggested }, changed) {
  families.push(...order);
  const several = (id) => entries.filter((entry) => entry.id === id).length > 1;
  catalogue.push(
    ...entries.map((entry) => ({ ...entry, name: several(entry.id) ? `${entry.id}@${entry.version}` : entry.id })),
  );
  state.base ??= suggested;
  rulesChanged = () => {
    say(null);
    changed();
  };
  byId("base").addEventListener("change", ({ target }) => {
    state.base = target.value;
    state.overlays = state.overlays.filter((name) => fits(catalogue.find((entry) => entry.name === name)));
    showRules();
    rulesChanged();
  });
  byId("overlay-choices").addEventListener("change", () => {
    summarise();
    rulesChanged();
  });
  byId("overlays").addEventListener("keydown", (event) => {
    if (event.key !== "Escape") return;
    byId("overlays").open = false;
    byId("overlays").firstChild.focus();
  });
  document.addEventListener("click", (event) => {
    if (!byId("overlays").contains(event.target)) byId("overlays").open = false;
  });
  showRules();
}

// An agency's overlay that claims no bases is offered on every one; a wrong one then says why.
export function fits(entry, base = state.base) {
  if (!entry || entry.role !== "overlay" || base === OWN_OVERLAY) return false;
  const bases = [entry.extends, ...entry.stacks_on].map((name) => name?.split("@")[0]);
  return !entry.stacks_on.length || bases.includes(base.split("@")[0]);
}

function summarise() {
  byId("overlays").firstChild.textContent = state.overlays.length ? `+ ${state.overlays.join(", ")}` : "No overlay";
  keep();
}

function toggle(name, on) {
  state.overlays = on ? [...state.overlays, name] : state.overlays.filter((other) => other !== name);
}

export function showRules() {
  const bases = catalogue.filter((entry) => entry.role !== "overlay");
  const others = [...new Set([state.overlayText && OWN_OVERLAY, state.base])].filter((name) =>
    name && !bases.some((entry) => entry.name === name)
  );
  const choice = ({ name, title }) => option(name, title ? `${name}: ${title}` : name, name === state.base);
  byId("base").replaceChildren(
    ...grouped(bases).map(([label, own]) => make("optgroup", { label }, own.map(choice))),
    ...others.map((name) => choice({ name })),
  );
  const offered = catalogue.filter((entry) => fits(entry) || state.overlays.includes(entry.name));
  const box = ({ name, title }) =>
    tick(name, title, state.overlays.includes(name), ({ target }) => toggle(name, target.checked));
  byId("overlay-choices").replaceChildren(
    ...grouped(offered).flatMap(([family, own]) => [make("strong", {}, family), ...own.map(box)]),
  );
  if (!offered.length) byId("overlay-choices").append(make("span", {}, "No overlay fits these rules."));
  summarise();
}

const entryFor = (item) => catalogue.findLast((entry) => item === entry.id || item === `${entry.id}@${entry.version}`);

// The stack that a design's `rules` names, if the catalogue has it. An overlay named alone stands on its own base.
function resolve(named) {
  let entries = named.split("+").map((item) => entryFor(item.trim()));
  while (entries[0]?.role === "overlay" && entries.length < 50) {
    entries = [...entries[0].extends.split("+").map(entryFor), ...entries];
  }
  return entries.includes(undefined) ? null : entries.map((entry) => entry.name);
}

export function setRules(names) {
  [state.base, ...state.overlays] = names;
  showRules();
}

export function adoptExampleRules(named) {
  const names = resolve(named);
  if (names.join("+") === stack()) return;
  setRules(names);
  tell(`The rules are now ${stack()}, which this example is written for.`);
}

// A submitted file never replaces the reviewer's rules unasked.
export function offerFileRules(named) {
  const names = resolve(named);
  if (names?.join("+") === stack()) return;
  const onclick = () => {
    setRules(names);
    rulesChanged();
  };
  const offer = names
    ? make("button", { type: "button", onclick }, "Use the file's rules")
    : "Its own are not in the catalogue.";
  tell(`The file names ${named}, and is checked under ${stack()}, as chosen above.`, offer);
}
