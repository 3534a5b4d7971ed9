// The Audit page.
import { takeFromFile } from "./check.js";
import { showChoices } from "./choices.js";
import { badge, byId, counted, linkButton, make, muted, onFileChosen, option, say, tell, upperFirst } from "./dom.js";
import { resultPane } from "./result.js";
import { reviewed, setUpReview, showReview } from "./review.js";
import { ask, latest, reportButtons, upload } from "./server.js";
import { keep, keepFiles, rules, state, subject, tie } from "./state.js";

const SHOWN = 500;
// These follow the heading of the marks.
const HEADINGS = {
  verdict: "Verdict",
  utilisation: "Utilisation",
  governing: "Governing check",
  ratio: "Ratio",
  notes: "Notes",
};
const NUMERIC = ["ratio", "utilisation"];
const SEVERITY = { invalid: 0, fail: 1, incomplete: 2, pass: 3 };
// For each fault that says a remembered answer matches nothing: where such answers are kept.
const ANSWERS_BY_CODE = { unmatched_column: "headings", unmatched_case: "cases" };
const SHEET_CODES = ["several_sheets", "unknown_sheet"];
let rows = [];
let order = { key: null, ascending: true };
let chosen = null;
// What the rules call the thing that is checked: `singular` and `plural`.
let noun = null;

const request = () => ({ ...subject("schedule"), rules: rules(), ...reviewed() });

function compare(firstRow, secondRow) {
  const first = firstRow[order.key];
  const second = secondRow[order.key];
  if (order.key === "verdict") return SEVERITY[first] - SEVERITY[second];
  if (NUMERIC.includes(order.key)) return (first ?? -1) - (second ?? -1);
  return first.localeCompare(second, undefined, { numeric: true });
}

// Figures start with the greatest, and words with the first. A second click reverses the order.
function sortBy(key) {
  const ascending = order.key === key ? !order.ascending : !NUMERIC.includes(key);
  order = { key, ascending };
  showRows();
  byId("bearings").querySelector("[aria-sort] button").focus();
}

function headingCell([key, title]) {
  const direction = order.ascending ? "ascending" : "descending";
  const button = make("button", { type: "button", onclick: () => sortBy(key) }, title);
  return make("th", { scope: "col", "aria-sort": key === order.key ? direction : null }, button);
}

function bearingLine(row) {
  const badges = [badge(row.verdict)];
  if (row.standing) badges.push(" ", badge(row.standing));
  const name = linkButton(row.id, () => choose(row.row));
  const cells = [name, badges, row.worked, row.governing, row.shown, muted(row.notes)];
  const attributes = { "aria-current": row.row === chosen ? "true" : null, "data-row": row.row };
  return make("tr", attributes, cells.map((cell) => make("td", {}, cell)));
}

function filteredRows() {
  const text = byId("filter").value.toLowerCase();
  const verdict = byId("filter-verdict").value;
  const hasVerdict = (row) => !verdict || row.verdict === verdict;
  const hasText = (row) => `${row.id} ${row.governing} ${row.notes}`.toLowerCase().includes(text);
  return rows.filter((row) => hasVerdict(row) && hasText(row));
}

function showRows() {
  const kept = filteredRows();
  if (order.key) kept.sort((first, second) => (order.ascending ? compare(first, second) : compare(second, first)));
  const shown = kept.slice(0, SHOWN);
  const headings = { id: upperFirst(noun.singular), ...HEADINGS };
  byId("bearings").replaceChildren(
    make("thead", {}, make("tr", {}, Object.entries(headings).map(headingCell))),
    make("tbody", {}, shown.map(bearingLine)),
  );
  byId("bearings-note").textContent = shown.length < rows.length ? `Showing ${shown.length} of ${rows.length}.` : "";
}

function fileEntry(file, role) {
  const entry = make("span", { class: "file" }, file.name);
  if (state.files.length === 1) return entry;
  if (role) entry.append(muted(` ${role}`));
  const remove = () => take(state.files.filter((other) => other !== file)).catch(say);
  entry.append(linkButton("×", remove, { "aria-label": `Remove ${file.name}` }));
  return entry;
}

function showFiles(roles = {}) {
  byId("drop-name").replaceChildren(...state.files.map((file) => fileEntry(file, roles[file.name])));
  byId("schedule-add").hidden = false;
}

function showSettings() {
  for (const key of ["units", "sheet", "strict"]) {
    const control = byId(`schedule-${key}`);
    if (control !== document.activeElement) control.value = state.schedule[key];
  }
}

function showFaults(view) {
  const faults = view.faults.map((text) => make("li", {}, text));
  const notes = (view.notes ?? []).map((text) => make("li", { class: "warning" }, text));
  byId("schedule-faults").replaceChildren(...faults, ...notes);
}

function showVerdict({ verdict, counts }) {
  byId("schedule-verdict").className = `banner ${verdict}`;
  byId("schedule-verdict").replaceChildren(
    badge(verdict),
    ` ${counted(rows.length, noun.singular, noun.plural)}: ${counts}`,
  );
}

// The number of the first bearing that has this verdict, else of the first of all.
function firstWith(verdict) {
  const first = rows.find((row) => row.verdict === verdict) ?? rows[0];
  return first ? first.row : null;
}

// Should the answer not be found, all of its kind go, since the same request would only be refused again.
function forgetAnswer({ code, field }) {
  const answers = state.schedule[ANSWERS_BY_CODE[code]];
  for (const key of field in answers ? [field] : Object.keys(answers)) delete answers[key];
  keep();
  tell(`The schedule's headings have changed, so your choice for ${field} was cleared.`);
  refresh();
}

const refresh = latest(
  "schedule-faults",
  async (current) => {
    if (!state.files.length) return;
    showSettings();
    showFiles();
    const view = await ask("/ui/schedule", request());
    if (!current()) return;
    rows = view.rows;
    noun = view.noun;
    showFaults(view);
    showFiles(view.roles);
    showChoices(view, refresh);
    showReview(view);
    if (!rows.length) byId("columns").open = true;
    byId("schedule-view").hidden = !rows.length;
    showVerdict(view);
    if (chosen === null || chosen >= rows.length) chosen = firstWith(view.verdict);
    showRows();
    refreshBearing();
  },
  (error) => {
    byId("schedule-view").hidden = true;
    for (const id of ["review-standing", "review-log", "review-open-items"]) byId(id).replaceChildren();
    const faults = error.faults ?? [];
    const unmatched = faults.find((fault) => fault.code in ANSWERS_BY_CODE);
    if (unmatched) forgetAnswer(unmatched);
    const sheets = faults.filter((fault) => SHEET_CODES.includes(fault.code)).flatMap((fault) => fault.choices);
    byId("sheets").replaceChildren(...sheets.map((name) => option(name)));
  },
);

const refreshBearing = latest("bearing", async (current) => {
  byId("bearing-edit").hidden = chosen === null || rows[chosen].verdict === "invalid";
  if (chosen === null) return;
  const view = await ask("/ui/result", { ...request(), row: chosen, open: pane.open() });
  if (current()) pane.show(view.html);
});

async function edit(field) {
  await takeFromFile({ ...request(), row: chosen }, field);
}

const pane = resultPane("bearing", refreshBearing, (field) => edit(field).catch(say));

function choose(row) {
  chosen = row;
  for (const line of byId("bearings").tBodies[0].rows) {
    if (Number(line.dataset.row) === row) line.setAttribute("aria-current", "true");
    else line.removeAttribute("aria-current");
  }
  byId("bearing-pane").focus();
  refreshBearing();
}

async function take(files) {
  say(null);
  await keepFiles(files);
  chosen = null;
  byId("columns").hidden = true;
  show();
}

// A new file replaces an earlier one of the same name.
function takeBeside(files, earlier) {
  const others = earlier.filter(({ name }) => !files.some((file) => file.name === name));
  Promise.all(files.map(upload)).then((added) => take([...others, ...added])).catch(say);
}

export function setUp() {
  const resubmit = setUpReview(refresh, request, (files) => takeBeside(files, []));
  onFileChosen("schedule-open", "schedule-file", (...files) => takeBeside(files, []));
  onFileChosen("schedule-add", "schedule-more", (...files) => takeBeside(files, state.files));
  // A file dropped anywhere would otherwise replace the page.
  for (const kind of ["dragover", "dragleave", "drop"]) {
    document.addEventListener(kind, (event) => {
      if (!event.dataTransfer.types.includes("Files")) return;
      event.preventDefault();
      byId("drop").classList.toggle("over", kind === "dragover");
      if (kind !== "drop") return;
      location.hash = "#audit";
      // In a review, files that are dropped are the next round.
      if (state.reviewing && rows.length) resubmit([...event.dataTransfer.files]);
      else takeBeside([...event.dataTransfer.files], []);
    });
  }
  tie(byId("schedule-units"), state.schedule, "units", refresh);
  tie(byId("schedule-strict"), state.schedule, "strict", refresh);
  tie(byId("schedule-sheet"), state.schedule, "sheet", () => {
    state.schedule.headings = {};
    refresh();
  });
  for (const id of ["filter", "filter-verdict"]) byId(id).addEventListener("input", showRows);
  byId("bearing-edit").addEventListener("click", () => edit("id").catch(say));
  reportButtons("audit-reports", "/api/check", "bearing-check", request);
}

export function show() {
  refresh();
}
