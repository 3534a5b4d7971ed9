// The Audit page.
import { takeFromFile } from "./check.js";
import { badge, byId, make, muted, onFileChosen, option, say, tell } from "./dom.js";
import { showReading } from "./reading.js";
import { resultPane } from "./result.js";
import { reviewed, setUpReview, showReview } from "./review.js";
import { ask, latest, reportButtons, upload, withoutFlags } from "./server.js";
import { keep, keepFiles, rules, state, subject, tie } from "./state.js";

const SHOWN = 500;
const HEADINGS = {
  id: "Bearing",
  verdict: "Verdict",
  utilisation: "Utilisation",
  governing: "Governing check",
  ratio: "Ratio",
  notes: "Notes",
};
const NUMERIC = ["ratio", "utilisation"];
const SEVERITY = { invalid: 0, fail: 1, incomplete: 2, pass: 3 };
let rows = [];
let order = { key: null, way: 1 };
let chosen = null;

const request = () => ({ ...subject("schedule"), rules: rules(), ...reviewed() });

function compare(first, second) {
  const [a, b] = [first[order.key], second[order.key]];
  if (order.key === "verdict") return SEVERITY[a] - SEVERITY[b];
  return NUMERIC.includes(order.key) ? (a ?? -1) - (b ?? -1) : a.localeCompare(b, undefined, { numeric: true });
}

function sortBy(key) {
  order = { key, way: order.key === key ? -order.way : NUMERIC.includes(key) ? -1 : 1 };
  showRows();
  byId("bearings").querySelector("[aria-sort] button").focus();
}

function showRows() {
  const [text, verdict] = [byId("filter").value.toLowerCase(), byId("filter-verdict").value];
  const kept = rows.filter((row) =>
    (!verdict || row.verdict === verdict) && `${row.id} ${row.governing} ${row.notes}`.toLowerCase().includes(text)
  );
  if (order.key) kept.sort((first, second) => order.way * compare(first, second));
  const heading = ([key, title]) =>
    make(
      "th",
      { scope: "col", "aria-sort": key === order.key && (order.way > 0 ? "ascending" : "descending") },
      make("button", { type: "button", onclick: () => sortBy(key) }, title),
    );
  const line = (row) =>
    make(
      "tr",
      { "aria-current": row.row === chosen && "true", "data-row": row.row },
      [
        make("button", { type: "button", class: "link", onclick: () => choose(row.row) }, row.id),
        [badge(row.verdict), row.standing && " ", row.standing && badge(row.standing)],
        row.worked,
        row.governing,
        row.shown,
        muted(row.notes),
      ]
        .map((cell) => make("td", {}, cell)),
    );
  byId("bearings").replaceChildren(
    make("thead", {}, make("tr", {}, Object.entries(HEADINGS).map(heading))),
    make("tbody", {}, kept.slice(0, SHOWN).map(line)),
  );
  byId("bearings-note").textContent = kept.length < rows.length || kept.length > SHOWN
    ? `Showing ${Math.min(kept.length, SHOWN)} of ${rows.length}.`
    : "";
}

function showFiles(roles = {}) {
  const remove = (file) => take(state.files.filter((other) => other !== file)).catch(say);
  const entry = (file) =>
    make(
      "span",
      { class: "file" },
      file.name,
      roles[file.name] && state.files.length > 1 && muted(` ${roles[file.name]}`),
      state.files.length > 1 &&
        make("button", {
          type: "button",
          class: "link",
          "aria-label": `Remove ${file.name}`,
          onclick: () => remove(file),
        }, "×"),
    );
  byId("drop-name").replaceChildren(...state.files.map(entry));
  byId("schedule-add").hidden = false;
}

const refresh = latest(
  "schedule-faults",
  async (current) => {
    if (!state.files.length) return;
    for (const key of ["units", "sheet", "strict"]) {
      if (document.activeElement !== byId(`schedule-${key}`)) byId(`schedule-${key}`).value = state.schedule[key];
    }
    showFiles();
    const view = await ask("/ui/schedule", request());
    if (!current()) return;
    rows = view.rows;
    const faults = view.faults.map((text) => make("li", {}, withoutFlags(text)));
    const notes = (view.notes ?? []).map((text) => make("li", { class: "warning" }, withoutFlags(text)));
    byId("schedule-faults").replaceChildren(...faults, ...notes);
    showFiles(view.roles);
    showReading(view, refresh);
    showReview(view);
    if (!rows.length) byId("columns").open = true;
    byId("schedule-view").hidden = !rows.length;
    byId("schedule-verdict").className = `banner ${view.verdict}`;
    byId("schedule-verdict").replaceChildren(
      badge(view.verdict),
      ` ${rows.length} bearing${rows.length > 1 ? "s" : ""}: ${view.counts}`,
    );
    if (chosen === null || chosen >= rows.length) {
      chosen = (rows.find((row) => row.verdict === view.verdict) ?? rows[0])?.row ?? null;
    }
    showRows();
    refreshBearing();
  },
  (error) => {
    byId("schedule-view").hidden = true;
    for (const id of ["review-standing", "review-log", "review-open-items"]) byId(id).replaceChildren();
    const [, kind, gone] = error.message.match(/^--(column|case) `(.*)` matches no /) ?? [];
    if (kind) {
      const answers = state.schedule[kind === "case" ? "cases" : "headings"];
      for (const key of gone in answers ? [gone] : Object.keys(answers)) delete answers[key];
      keep();
      tell(`The schedule's headings have changed, so your choice for ${gone} was cleared.`);
      refresh();
    }
    const named = error.message.includes("several sheets") ? error.message.matchAll(/`([^`]+)`/g) : [];
    byId("sheets").replaceChildren(...[...named].map((found) => option(found[1])));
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
