// The Check page.
import { byId, onFileChosen, option, say, shareOf, tell } from "./dom.js";
import { currentForm, goToField, markFields, pinUnits, showForm, write } from "./form.js";
import { resultPane } from "./result.js";
import { adoptExampleRules, offerFileRules, setRules } from "./rules.js";
import { ask, downloadFrom, latest, reportButtons, upload } from "./server.js";
import { keep, keepFiles, OWN_OVERLAY, rules, stack, state } from "./state.js";

let shownForm = null;
let suggest = false;
let before = null;
let isExample = false;
let wantedField = null;

const suggestion = () => (suggest ? { suggest, margin: shareOf(byId("suggest-margin").value) } : {});

function showVerdict(verdict) {
  const banner = byId("result").querySelector(".banner");
  byId("mini-verdict").className = banner?.className ?? "banner fail";
  const content = banner ? banner.cloneNode(true).childNodes : [byId("result").textContent];
  byId("mini-verdict").replaceChildren(...content);
  byId("spoken").textContent = byId("mini-verdict").textContent;
  for (const id of ["suggest", "suggest-margin"]) byId(id).hidden = verdict !== "fail";
}

const refresh = latest(
  "result",
  async (current) => {
    const form = await currentForm();
    if (!current()) return;
    if (form !== shownForm) {
      shownForm = form;
      showForm(form);
    }
    byId("units").disabled = false;
    if (wantedField) goToField(wantedField);
    wantedField = null;
    const view = await ask("/ui/result", { design: state.design, rules: rules(), open: pane.open(), ...suggestion() });
    if (!current()) return;
    pane.show(view.html);
    markFields(view);
    showVerdict(view.verdict);
  },
  (error) => {
    markFields({ faults: error.faults });
    showVerdict("invalid");
  },
);
const pane = resultPane("result", refresh, goToField);

// The form holds a design without what only its file needs.
function forTheForm(content) {
  const design = structuredClone(content);
  delete design.rules;
  delete design.format;
  return design;
}

// Puts another design in the form. Undo brings back the last that was the user's own, and no mere example.
export function takeDesign(design, field = null) {
  if (!isExample) before = { design: state.design, rules: [state.base, ...state.overlays] };
  byId("design-undo").hidden = !before;
  state.design = forTheForm(design);
  shownForm = null;
  suggest = false;
  wantedField = field;
  isExample = false;
  // Until its own form arrives, nothing of the last design may be read or edited as if it were this one's.
  for (const id of ["form", "result", "mini-verdict"]) byId(id).replaceChildren();
  byId("units").disabled = true;
  say(null);
  keep();
  if (location.hash === "#check") show();
  else location.hash = "#check";
}

function takeExample(example) {
  takeDesign(example);
  isExample = true;
  if (example.rules) adoptExampleRules(example.rules);
  refresh();
}

function undo() {
  const earlier = before;
  takeDesign(earlier.design);
  setRules(earlier.rules);
  refresh();
}

// The form holds only what was read, so the rest is told.
export async function takeFromFile(request, field = null) {
  const { design, notes } = await ask("/ui/open", request);
  takeDesign(design, field);
  if (notes.length) tell(notes.join("\n"));
}

async function openFile(file) {
  say(null);
  const request = { file: await upload(file), rules: rules() };
  const peeked = await ask("/ui/peek", request);
  if (peeked.fits) {
    await takeFromFile(request);
  } else {
    await keepFiles([request.file]);
    location.hash = "#audit";
  }
  if (peeked.rules) offerFileRules(peeked.rules);
}

const sayUnopened = (file) => (error) =>
  say(`${file.name} was not opened. The form still holds the earlier design.\n${error.message}`);

async function saveFile() {
  const named = state.base === OWN_OVERLAY ? {} : { rules: stack() };
  const name = String(state.design.id ?? "design").replace(/[^\w-]+/g, "-");
  await downloadFrom("/ui/save", { design: { ...named, ...state.design } }, `${name}.yaml`);
}

export function setUp({ examples, first_example: first }) {
  if (!state.design) state.design = forTheForm(examples[first]);
  byId("example").append(
    option("", "Start from…"),
    ...Object.keys(examples).map((name) => option(name, name.replaceAll("-", " "))),
  );
  byId("example").addEventListener("change", ({ target }) => {
    if (target.value) takeExample(examples[target.value]);
  });
  byId("form").addEventListener("submit", (event) => event.preventDefault());
  byId("form").addEventListener("input", ({ target }) => {
    write(target.name, target.value);
    byId("example").value = "";
    suggest = false;
    isExample = false;
    keep();
    refresh();
  });
  byId("units").addEventListener("change", ({ target }) => {
    pinUnits(shownForm);
    state.design.units = target.value;
    keep();
    refresh();
  });
  byId("suggest").addEventListener("click", () => {
    suggest = true;
    refresh();
  });
  byId("design-clear").addEventListener(
    "click",
    () => takeDesign({ units: state.design.units, ...shownForm?.choices }),
  );
  byId("design-undo").addEventListener("click", undo);
  byId("design-save").addEventListener("click", () => saveFile().catch(say));
  onFileChosen("design-open", "design-file", (file) => openFile(file).catch(sayUnopened(file)));
  reportButtons(
    "check-reports",
    "/api/check",
    "bearing-check",
    () => ({ design: state.design, rules: rules(), ...suggestion() }),
  );
}

export function show() {
  byId("units").value = state.design.units;
  refresh();
}
