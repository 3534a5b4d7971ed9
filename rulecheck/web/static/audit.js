// The Audit page.
import { takeFromFile } from "./check.js";
import { badge, byId, make, muted, onFileChosen, option, redraw, say, tell } from "./dom.js";
import { resultPane } from "./result.js";
import { ask, latest, reportButtons, upload, withoutFlags } from "./server.js";
import { keep, keepFile, rules, state, subject, tie } from "./state.js";

const SHOWN = 500;
const HEADINGS = { id: "Bearing", verdict: "Verdict", governing: "Governing check", ratio: "Ratio", notes: "Notes" };
const SEVERITY = { invalid: 0, fail: 1, incomplete: 2, pass: 3 };
let rows = [];
let order = { key: null, way: 1 };
let chosen = null;

const request = () => ({ ...subject("schedule"), rules: rules() });

function compare(first, second) {
  const [a, b] = [first[order.key], second[order.key]];
  if (order.key === "verdict") return SEVERITY[a] - SEVERITY[b];
  return order.key === "ratio" ? (a ?? -1) - (b ?? -1) : a.localeCompare(b, undefined, { numeric: true });
}

function sortBy(key) {
  order = { key, way: order.key === key ? -order.way : key === "ratio" ? -1 : 1 };
  showRows();
  byId("bearings").querySelector("[aria-sort] button").focus();
}

function showRows() {
  const [text, verdict] = [byId("filter").value.toLowerCase(), byId("filter-verdict").value];
  const kept = rows.filter((row) => (!verdict || row.verdict === verdict) && `${row.id} ${row.governing} ${row.notes}`.toLowerCase().includes(text));
  if (order.key) kept.sort((first, second) => order.way * compare(first, second));
  const heading = ([key, title]) =>
    make("th", { scope: "col", "aria-sort": key === order.key && (order.way > 0 ? "ascending" : "descending") },
      make("button", { type: "button", onclick: () => sortBy(key) }, title));
  const line = (row) =>
    make("tr", { "aria-current": row.row === chosen && "true", "data-row": row.row },
      [make("button", { type: "button", class: "link", onclick: () => choose(row.row) }, row.id), badge(row.verdict), row.governing, row.shown, muted(row.notes)]
        .map((cell) => make("td", {}, cell)));
  byId("bearings").replaceChildren(
    make("thead", {}, make("tr", {}, Object.entries(HEADINGS).map(heading))),
    make("tbody", {}, kept.slice(0, SHOWN).map(line)),
  );
  byId("bearings-note").textContent = kept.length < rows.length || kept.length > SHOWN ? `Showing ${Math.min(kept.length, SHOWN)} of ${rows.length}.` : "";
}

function showColumns({ columns, names }, faulty) {
  const field = ({ column, heading, name, unit }, index) => {
    const onchange = ({ target }) => {
      state.schedule.headings[heading] = target.value;
      keep();
      refresh();
    };
    const unsettled = !name && faulty.some((fault) => fault.includes(`${column}: \``) || fault.includes(`${column}, `));
    const choices = [...new Set([...names, name].filter(Boolean))].map((other) => option(other, other, other === name));
    return make("div", { class: `field ${unsettled ? "needed" : ""}` },
      make("label", { for: `column-${index}`, title: column }, heading || `(${column})`),
      make("span", { class: "control" },
        make("select", { id: `column-${index}`, onchange, disabled: !heading, class: name ? "" : "unset" },
          unsettled && option("", "choose…"), option("ignore", "ignored"), choices),
        unit && make("span", { class: "unit" }, unit)));
  };
  const ignored = columns.filter((column) => !column.name).map((column) => column.heading || column.column);
  byId("columns").hidden = !columns.length;
  byId("columns").firstChild.textContent = `How the columns were read${ignored.length ? ` (not read: ${ignored.join(", ")})` : ""}`;
  redraw(byId("column-list"), columns.map(field));
}

const refresh = latest(
  "schedule-faults",
  async (current) => {
    if (!state.file) return;
    byId("drop-name").textContent = state.file.name;
    const view = await ask("/ui/schedule", request());
    if (!current()) return;
    rows = view.rows;
    const faults = view.faults.map((text) => make("li", {}, withoutFlags(text)));
    const notes = (view.notes ?? []).map((text) => make("li", { class: "warning" }, withoutFlags(text)));
    byId("schedule-faults").replaceChildren(...faults, ...notes);
    showColumns(view, rows.length ? [] : view.faults);
    if (!rows.length) byId("columns").open = true;
    byId("schedule-view").hidden = !rows.length;
    byId("schedule-verdict").className = `banner ${view.verdict}`;
    byId("schedule-verdict").replaceChildren(badge(view.verdict), ` ${rows.length} bearing${rows.length > 1 ? "s" : ""}: ${view.counts}`);
    if (chosen === null || chosen >= rows.length) chosen = (rows.find((row) => row.verdict === view.verdict) ?? rows[0])?.row ?? null;
    showRows();
    refreshBearing();
  },
  (error) => {
    byId("schedule-view").hidden = true;
    if (error.message.includes("matches no heading")) {
      state.schedule.headings = {};
      keep();
      tell("The schedule's headings have changed, so your corrections to its columns were cleared.");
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

const edit = async (field) => takeFromFile({ ...request(), row: chosen }, field);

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

async function take(file) {
  say(null);
  // A schedule that is chosen again, after an edit, keeps the corrections to its columns.
  const again = file.name === state.file?.name;
  await keepFile(await upload(file));
  if (!again) Object.assign(state.schedule, { sheet: "", headings: {} });
  chosen = null;
  byId("columns").hidden = true;
  keep();
  show();
}

export function setUp() {
  onFileChosen("schedule-open", "schedule-file", (file) => take(file).catch(say));
  // A file dropped anywhere would otherwise replace the page.
  for (const kind of ["dragover", "dragleave", "drop"]) {
    document.addEventListener(kind, (event) => {
      if (!event.dataTransfer.types.includes("Files")) return;
      event.preventDefault();
      byId("drop").classList.toggle("over", kind === "dragover");
      if (kind !== "drop") return;
      location.hash = "#audit";
      take(event.dataTransfer.files[0]).catch(say);
    });
  }
  tie(byId("schedule-units"), state.schedule, "units", refresh);
  tie(byId("schedule-sheet"), state.schedule, "sheet", () => {
    state.schedule.headings = {};
    refresh();
  });
  for (const id of ["filter", "filter-verdict"]) byId(id).addEventListener("input", showRows);
  byId("bearing-edit").addEventListener("click", () => edit("id").catch(say));
  reportButtons("audit-reports", "/api/check", "bearing-check", request);
}

export function show() {
  byId("schedule-sheet").value = state.schedule.sheet;
  refresh();
}
