// The choice of rules, in the top bar.
import { byId, make, option, say, tell, tick } from "./dom.js";
import { keep, OWN_OVERLAY, stack, state } from "./state.js";

export const catalogue = [];
let rulesChanged = null;

const families = [];
// Overlays that extend each other in a circle would otherwise be followed forever.
const DEEPEST_STACK = 50;

// Entries under their families' headings.
export function grouped(entries) {
  const groups = families.map((family) => ({ family, members: entries.filter((entry) => entry.family === family) }));
  return groups.filter(({ members }) => members.length);
}

// The names, after one of them is ticked or unticked.
export const toggled = (
  names,
  name,
  isTicked,
) => (isTicked ? [...names, name] : names.filter((other) => other !== name));

const pinned = (entry) => `${entry.id}@${entry.version}`;
const withoutVersion = (name) => name?.replace(/@.*/, "");

export function setUpRules({ rules: entries, families: order, suggested }, changed) {
  families.push(...order);
  for (const entry of entries) {
    const hasOtherVersions = entries.some((other) => other !== entry && other.id === entry.id);
    catalogue.push({ ...entry, name: hasOtherVersions ? pinned(entry) : entry.id });
  }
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
  const bases = [entry.extends, ...entry.stacks_on].map(withoutVersion);
  return !entry.stacks_on.length || bases.includes(withoutVersion(base));
}

function summarise() {
  byId("overlays").firstChild.textContent = state.overlays.length ? `+ ${state.overlays.join(", ")}` : "No overlay";
  keep();
}

function showBases() {
  const bases = catalogue.filter((entry) => entry.role !== "overlay");
  const others = new Set();
  if (state.overlayText) others.add(OWN_OVERLAY);
  if (state.base) others.add(state.base);
  for (const { name } of bases) others.delete(name);
  const choice = ({ name, title }) => option(name, title ? `${name}: ${title}` : name, name === state.base);
  byId("base").replaceChildren(
    ...grouped(bases).map(({ family, members }) => make("optgroup", { label: family }, members.map(choice))),
    ...[...others].map((name) => choice({ name })),
  );
}

function overlayBox({ name, title }) {
  return tick(name, title, state.overlays.includes(name), ({ target }) => {
    state.overlays = toggled(state.overlays, name, target.checked);
  });
}

function showOverlays() {
  const offered = catalogue.filter((entry) => fits(entry) || state.overlays.includes(entry.name));
  byId("overlay-choices").replaceChildren(
    ...grouped(offered).flatMap(({ family, members }) => [make("strong", {}, family), ...members.map(overlayBox)]),
  );
  if (!offered.length) byId("overlay-choices").append(make("span", {}, "No overlay fits these rules."));
}

export function showRules() {
  showBases();
  showOverlays();
  summarise();
}

const entryFor = (name) => catalogue.findLast((entry) => name === entry.id || name === pinned(entry));

// The stack that a design's `rules` names, if the catalogue has it. An overlay named alone stands on its own base.
function resolve(named) {
  let entries = named.split("+").map((name) => entryFor(name.trim()));
  while (entries[0]?.role === "overlay" && entries.length < DEEPEST_STACK) {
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
