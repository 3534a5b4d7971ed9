// The choice of rules, in the top bar.
import { byId, make, option, say, tick } from "./dom.js";
import { OWN_OVERLAY, keep, state } from "./state.js";

export const catalogue = [];

export function setUpRules(entries, suggested, changed) {
  const several = (id) => entries.filter((entry) => entry.id === id).length > 1;
  catalogue.push(...entries.map((entry) => ({ ...entry, name: several(entry.id) ? `${entry.id}@${entry.version}` : entry.id })));
  state.base ??= suggested;
  byId("base").addEventListener("change", ({ target }) => {
    state.base = target.value;
    state.overlays = state.overlays.filter((name) => fits(catalogue.find((entry) => entry.name === name)));
    showRules();
    changed();
  });
  byId("overlay-choices").addEventListener("change", () => {
    summarise();
    changed();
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

// Takes the `rules` of a design file. An overlay named alone stands on its own base.
export function adoptRules(named) {
  let entries = named.split("+").map((item) => entryFor(item.trim()));
  while (entries[0]?.role === "overlay" && entries.length < 50) entries = [...entries[0].extends.split("+").map(entryFor), ...entries];
  if (entries.includes(undefined)) {
    say(`The file names the rules ${named}, which are not in the catalogue. The rules chosen above are used.`);
    return;
  }
  [state.base, ...state.overlays] = entries.map((entry) => entry.name);
  showRules();
}
