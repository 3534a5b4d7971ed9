// The Overlay page.
import { byId, download, make, muted, onFileChosen, say } from "./dom.js";
import { showRules } from "./rules.js";
import { ask, latest } from "./server.js";
import { keep, OWN_OVERLAY, stack, state, subject, tie } from "./state.js";

const SECTIONS = {
  checks: "check",
  parameters: "parameter",
  inputs: "input",
  quantities: "quantity",
  tables: "table",
  gaps: "gap",
};
const PAUSE = 250;
const LINE_HEIGHT = 18;
let names = { base: null, entries: [] };
let marks = new Map();
let before = "";
let timer = null;

export const entry = (key) => state.overlayText.match(new RegExp(`^${key}:\\s*["']?([^\\s"'#]+)`, "m"))?.[1];

function showGutter() {
  const line = (_, index) =>
    make("div", { class: marks.get(index + 1)?.kind, title: marks.get(index + 1)?.text }, String(index + 1));
  byId("gutter").replaceChildren(...state.overlayText.split("\n").map(line));
  byId("gutter").scrollTop = byId("yaml").scrollTop;
}

function goTo({ line, column, width }) {
  const start = state.overlayText.split("\n").slice(0, line - 1).reduce((sum, text) => sum + text.length + 1, 0) +
    column - 1;
  byId("yaml").focus();
  byId("yaml").setSelectionRange(start, start + width);
  byId("yaml").scrollTop = (line - 6) * LINE_HEIGHT;
}

function showLint({ faults, warnings, looser }, finished) {
  const found = [
    ...faults.map((item) => ({ ...item, kind: "fault" })),
    ...warnings.map((item) => ({ ...item, kind: "warning" })),
  ];
  const own = (item) => item.file === "overlay.yaml" && item.line;
  marks = new Map(found.filter(own).reverse().map((item) => [item.line, item]));
  const line = (item) =>
    make(
      "li",
      { class: item.kind },
      own(item)
        ? [
          make("button", { type: "button", class: "link", onclick: () => goTo(item) }, `Line ${item.line}`),
          ` ${item.message}`,
        ]
        : item.text,
      own(item) && item.advice ? `; ${item.advice}` : "",
    );
  const proof = looser &&
    `The design that shows it: ${Object.entries(looser).map((pair) => pair.join(": ")).join(", ")}`;
  byId("lint").replaceChildren(...found.map(line), proof ? make("li", { class: "warning" }, proof) : "");
  const counts = [[faults, "fault"], [warnings, "warning"]].filter(([list]) => list.length);
  byId("lint-state").textContent =
    counts.map(([list, noun]) => `${list.length} ${noun}${list.length > 1 ? "s" : ""}`).join(", ") ||
    (finished ? "No faults" : "Checking…");
  showGutter();
}

function insert(name) {
  byId("yaml").focus();
  // Unlike setting the value, this leaves the editor's own undo working.
  document.execCommand("insertText", false, name);
}

function showNames() {
  const words = byId("name-search").value.toLowerCase().split(/\s+/);
  const line = ({ name, about, detail }) =>
    make(
      "li",
      {},
      make(
        "button",
        { type: "button", class: "link code", title: "Insert at the cursor", onclick: () => insert(name) },
        name,
      ),
      ` ${about}`,
      make("br"),
      muted(detail),
    );
  const kept = names.entries.filter((item) =>
    words.every((word) => `${item.name} ${item.about} ${item.detail}`.toLowerCase().includes(word))
  );
  byId("names").replaceChildren(...kept.map(line));
}

function describe(kind, name, item) {
  const cases = (item.cases ?? []).map((one) => one.name).filter(Boolean);
  const formula = item.cases?.length === 1 && (item.cases[0].require || item.cases[0].formula);
  const takes = item.value ?? (item.values?.join(", ") || item.unit);
  const parts = [
    kind,
    takes,
    formula && (kind === "input" ? `default ${formula}` : formula),
    cases.length > 1 && `cases: ${cases.join(", ")}`,
  ];
  return { name, about: item.title, detail: [...parts, item.cite, item.layer].filter(Boolean).join(" · ") };
}

const refreshNames = latest("names", async () => {
  const base = entry("extends");
  if (base && base !== names.base) {
    const described = await ask(`/api/rules/${encodeURIComponent(base)}`);
    const entries = Object.entries(SECTIONS).flatMap(([section, kind]) =>
      Object.entries(described[section]).map((pair) => describe(kind, ...pair))
    );
    names = { base, entries };
  }
  showNames();
});

export async function showEffect(id, current) {
  if (!entry("extends")) throw new Error("It needs `extends` to be compared with a base.");
  const { html } = await ask("/ui/compare", {
    ...subject(state.effect),
    rules: [entry("extends"), { text: state.overlayText }],
  });
  if (current()) byId(id).innerHTML = html;
}

const refreshEffect = latest("effect", async (current) => {
  if (byId("gutter").querySelector(".fault")) throw new Error("Mend the faults first.");
  await showEffect("effect", current);
});

// Faults come at once; the search for a design that shows it looser takes a moment more.
const refresh = latest("lint", async (current) => {
  const quick = await ask("/api/lint", { text: state.overlayText, search: false });
  if (!current()) return;
  showLint(quick, quick.faults.length);
  refreshNames();
  refreshEffect();
  if (quick.faults.length) return;
  const full = await ask("/api/lint", { text: state.overlayText });
  if (current()) showLint(full, true);
});

export const saveOverlay = () => download(new Blob([state.overlayText]), `${entry("id") ?? "overlay"}.yaml`);

export function setOverlayText(text) {
  byId("yaml").value = text;
  state.overlayText = byId("yaml").value;
  keep();
  showRules();
}

function replaceText(text) {
  before = state.overlayText;
  byId("overlay-undo").hidden = !before;
  setOverlayText(text);
  showGutter();
  refresh();
}

async function startAfresh() {
  replaceText((await ask("/ui/starter", { extends: state.base === OWN_OVERLAY ? entry("extends") : stack() })).text);
}

export function setUp() {
  tie(byId("yaml"), state, "overlayText", () => {
    showGutter();
    clearTimeout(timer);
    timer = setTimeout(refresh, PAUSE);
  });
  tie(byId("effect-subject"), state, "effect", refreshEffect);
  byId("yaml").addEventListener("scroll", () => (byId("gutter").scrollTop = byId("yaml").scrollTop));
  byId("name-search").addEventListener("input", showNames);
  byId("overlay-new").addEventListener("click", () => startAfresh().catch(say));
  byId("overlay-undo").addEventListener("click", () => replaceText(before));
  byId("overlay-save").addEventListener("click", saveOverlay);
  onFileChosen("overlay-open", "overlay-file", (file) => file.text().then(replaceText, say));
}

export function show() {
  if (!state.overlayText) return startAfresh().catch(say);
  byId("effect-subject").value = state.effect;
  showGutter();
  refresh();
}
