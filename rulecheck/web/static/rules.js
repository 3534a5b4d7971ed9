// The choice of rules, in the top bar.
import { byId, make, option, say, tell, tick } from "./dom.js";
import { OWN_OVERLAY, keep, stack, state } from "./state.js";

export const catalogue = [];
let rulesChanged = null;

export function setUpRules(entries, suggested, changed) {
  const several = (id) => entries.filter((entry) => entry.id === id).length > 1;
  catalogue.push(...entries.map((entry) => ({ ...entry, name: several(entry.id) ? `${entry.id}@${entry.version}` : entry.id })));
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
  const bases = catalogue.filter((entry) => entry.role !== "overlay").map((entry) => [entry.name, entry.title]);
  if (state.overlayText) bases.push([OWN_OVERLAY, "From the Overlay page"]);
  if (!bases.some(([name]) => name === state.base)) bases.push([state.base, ""]);
  byId("base").replaceChildren(...bases.map(([name, title]) => Object.assign(option(name, name, name === state.base), { title })));
  const offered = catalogue.filter((entry) => fits(entry) || state.overlays.includes(entry.name));
  byId("overlay-choices").replaceChildren(
    ...offered.map(({ name, title }) => tick(name, title, state.overlays.includes(name), ({ target }) => toggle(name, target.checked))),
  );
  if (!offered.length) byId("overlay-choices").append(make("span", {}, "No overlay fits these rules."));
  summarise();
}

const entryFor = (item) => catalogue.findLast((entry) => item === entry.id || item === `${entry.id}@${entry.version}`);

// The stack that a design's `rules` names, if the catalogue has it. An overlay named alone stands on its own base.
function resolve(named) {
  let entries = named.split("+").map((item) => entryFor(item.trim()));
  while (entries[0]?.role === "overlay" && entries.length < 50) entries = [...entries[0].extends.split("+").map(entryFor), ...entries];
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
  const offer = names ? make("button", { type: "button", onclick }, "Use the file's rules") : "Its own are not in the catalogue.";
  tell(`The file names ${named}, and is checked under ${stack()}, as chosen above.`, offer);
}
