// The Overlay page.
import { byId, counted, download, linkButton, make, matchesSearch, muted, onFileChosen, say } from "./dom.js";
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
const LINES_ABOVE_A_FAULT = 5;
let names = { base: null, entries: [] };
let marks = new Map();
let before = "";
let timer = null;

// The value of one of the overlay's top keys, such as `extends`. It works on a text that does not parse yet.
export const entry = (key) => state.overlayText.match(new RegExp(`^${key}:\\s*["']?([^\\s"'#]+)`, "m"))?.[1];

// The rules that a new overlay or policy stands on.
export const baseRules = () => (state.base === OWN_OVERLAY ? entry("extends") : stack());

function lineNumber(number) {
  const mark = marks.get(number);
  return make("div", { class: mark?.kind, title: mark?.text }, String(number));
}

function scrollGutter() {
  byId("gutter").scrollTop = byId("yaml").scrollTop;
}

function showGutter() {
  const lines = state.overlayText.split("\n");
  byId("gutter").replaceChildren(...lines.map((_, index) => lineNumber(index + 1)));
  scrollGutter();
}

function goTo({ line, column, width }) {
  const linesBefore = state.overlayText.split("\n").slice(0, line - 1);
  let start = column - 1;
  for (const text of linesBefore) start += text.length + "\n".length;
  byId("yaml").focus();
  byId("yaml").setSelectionRange(start, start + width);
  byId("yaml").scrollTop = (line - 1 - LINES_ABOVE_A_FAULT) * LINE_HEIGHT;
}

const isInEditor = (finding) => finding.file === "overlay.yaml" && finding.line;

function findingLine(finding) {
  if (!isInEditor(finding)) return make("li", { class: finding.kind }, finding.text);
  const link = linkButton(`Line ${finding.line}`, () => goTo(finding));
  const advice = finding.advice ? `; ${finding.advice}` : "";
  return make("li", { class: finding.kind }, link, ` ${finding.message}${advice}`);
}

function lintSummary({ faults, warnings }, finished) {
  const counts = [];
  if (faults.length) counts.push(counted(faults.length, "fault"));
  if (warnings.length) counts.push(counted(warnings.length, "warning"));
  if (counts.length) return counts.join(", ");
  return finished ? "No faults" : "Checking…";
}

function showLint(report, finished) {
  const findings = [
    ...report.faults.map((fault) => ({ ...fault, kind: "fault" })),
    ...report.warnings.map((warning) => ({ ...warning, kind: "warning" })),
  ];
  marks = new Map();
  for (const finding of findings.filter(isInEditor)) {
    if (!marks.has(finding.line)) marks.set(finding.line, finding);
  }
  byId("lint").replaceChildren(...findings.map(findingLine));
  if (report.looser) {
    const inputs = Object.entries(report.looser).map((pair) => pair.join(": "));
    byId("lint").append(make("li", { class: "warning" }, `The design that shows it: ${inputs.join(", ")}`));
  }
  byId("lint-state").textContent = lintSummary(report, finished);
  showGutter();
}

function insert(name) {
  byId("yaml").focus();
  // Unlike setting the value, this leaves the editor's own undo working.
  document.execCommand("insertText", false, name);
}

function nameLine({ name, about, facts }) {
  const button = linkButton(name, () => insert(name), { class: "link code", title: "Insert at the cursor" });
  return make("li", {}, button, ` ${about}`, make("br"), muted(facts));
}

function showNames() {
  const search = byId("name-search").value;
  const kept = names.entries.filter(({ name, about, facts }) => matchesSearch(`${name} ${about} ${facts}`, search));
  byId("names").replaceChildren(...kept.map(nameLine));
}

// A rule's formula, if it has only one.
function formulaOf(kind, cases) {
  if (cases.length !== 1) return null;
  const formula = cases[0].require || cases[0].formula;
  return formula && kind === "input" ? `default ${formula}` : formula;
}

function describe(kind, name, rule) {
  const cases = rule.cases ?? [];
  const takes = rule.value ?? (rule.values?.join(", ") || rule.unit);
  const facts = [kind, takes, formulaOf(kind, cases)];
  const caseNames = cases.map((branch) => branch.name).filter(Boolean);
  if (caseNames.length > 1) facts.push(`cases: ${caseNames.join(", ")}`);
  facts.push(rule.cite, rule.layer);
  return { name, about: rule.title, facts: facts.filter(Boolean).join(" · ") };
}

const refreshNames = latest("names", async () => {
  const base = entry("extends");
  if (base && base !== names.base) {
    const described = await ask(`/api/rules/${encodeURIComponent(base)}`);
    const entries = Object.entries(SECTIONS).flatMap(([section, kind]) =>
      Object.entries(described[section]).map(([name, rule]) => describe(kind, name, rule))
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
  showLint(quick, false);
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
  const starter = await ask("/ui/starter", { extends: baseRules() });
  replaceText(starter.text);
}

export function setUp() {
  tie(byId("yaml"), state, "overlayText", () => {
    showGutter();
    clearTimeout(timer);
    timer = setTimeout(refresh, PAUSE);
  });
  tie(byId("effect-subject"), state, "effect", refreshEffect);
  byId("yaml").addEventListener("scroll", scrollGutter);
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
