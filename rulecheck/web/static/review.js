// The Audit page's review: decisions, the last round, and the review file.
import { SHARES } from "./choices.js";
import { badge, byId, download, linkButton, make, onFileChosen, say, tell } from "./dom.js";
import { offerFileRules } from "./rules.js";
import { ask, downloadFrom, upload } from "./server.js";
import { keep, keepBeside, OWN_OVERLAY, stack, state, tie } from "./state.js";

const FIELDS = ["project", "agency", "checked_by"];
// A name or a reason needs a letter or a digit.
const HAS_WORDS = { required: true, pattern: ".*[\\p{L}\\p{N}].*" };
let changed = null;
let roles = {};

// What a review adds to a request for an audit.
export function reviewed() {
  return state.reviewing ? { review: state.review, against: state.earlier, logo: state.logo } : {};
}

function setField(key, value) {
  state.review[key] = value;
  byId(`review-${key}`).value = value;
}

function decide(comments, form) {
  const { by, reason, figure } = Object.fromEntries(new FormData(form));
  state.review.decisions.push({
    bearing: comments.map(({ bearing }) => bearing),
    check: comments[0].check,
    accept_up_to: figure || null,
    by,
    // Swedish dates are written as 2026-01-05.
    date: new Date().toLocaleDateString("sv"),
    reason,
    rested_on: Object.fromEntries(comments.map((comment) => [comment.bearing, comment.rested_on])),
  });
  if (!state.review.checked_by) setField("checked_by", by);
  changed();
}

const labeled = (text, attributes) => make("label", {}, text, make("input", attributes));

function bearingBox({ bearing }, index) {
  return make("label", {}, make("input", { type: "checkbox", name: `bearing-${index}`, checked: true }), bearing);
}

function figureField(ratios) {
  const value = Math.ceil(100 * Math.max(...ratios)) / 100;
  return labeled("Accept up to ", { name: "figure", type: "number", min: 1, step: "any", required: true, value });
}

// One form decides the comments that share a check and a status.
function decisionForm(comments) {
  const { check, title, status } = comments[0];
  const ratios = comments.map(({ ratio }) => ratio);
  const needsFigure = status === "fail" && !ratios.includes(null);
  const onsubmit = (event) => {
    event.preventDefault();
    const ticked = comments.filter((_, index) => event.target.elements[`bearing-${index}`].checked);
    if (ticked.length) decide(ticked, event.target);
  };
  const form = make(
    "form",
    { class: "tools", onsubmit },
    comments.map(bearingBox),
    needsFigure ? figureField(ratios) : null,
    labeled("Name ", { name: "by", ...HAS_WORDS, value: state.review.checked_by }),
    labeled("Reason ", { name: "reason", ...HAS_WORDS, size: 40 }),
    make("button", { class: "primary" }, "Decide"),
  );
  const bearings = comments.map(({ bearing }) => bearing).join(", ");
  return make("details", { "data-comment": check }, make("summary", {}, badge(status), ` ${title}: ${bearings}`), form);
}

function withdrawButton(decision) {
  // A review file may name one bearing without a list.
  const bearings = [decision.bearing].flat().join(", ");
  return linkButton(`Withdraw ${decision.check} (${bearings})`, () => {
    state.review.decisions = state.review.decisions.filter((other) => other !== decision);
    changed();
  });
}

export function showReview(view) {
  roles = view.roles;
  byId("review-start").hidden = state.reviewing || !view.rows.length;
  byId("review").hidden = !state.reviewing;
  // The server escapes all text in what it renders.
  byId("review-standing").innerHTML = view.review?.standing ?? "";
  byId("review-log").innerHTML = view.review?.html ?? "";
  const alike = Object.groupBy(view.review?.open ?? [], ({ status, check }) => `${status} ${check}`);
  byId("review-open-items").replaceChildren(...Object.values(alike).map(decisionForm));
  byId("review-withdraw").replaceChildren(...state.review.decisions.map(withdrawButton));
}

async function save() {
  const named = (role) => state.files.map(({ name }) => name).filter((name) => (roles[name] ?? "bearings") === role);
  const { units, sheet, headings, cases, shares, strict } = state.schedule;
  const options = {
    units: units || null,
    sheet: sheet || null,
    columns: headings,
    cases,
    set: shares,
    strict: Boolean(strict),
    logo: state.logo?.name,
  };
  const files = { submittal: named("bearings"), details: named("details"), loads: named("reactions") };
  const rules = state.base === OWN_OVERLAY ? "./overlay.yaml" : stack();
  await downloadFrom("/ui/review/save", { review: { ...state.review, ...files, ...options, rules } }, "review.yaml");
}

// The names of a review's files that have not been chosen on this page.
function absentFiles(review) {
  const paths = [...review.submittal, ...review.details, ...review.loads];
  const names = paths.map((path) => path.split("/").pop());
  return names.filter((name) => !state.files.some((file) => file.name === name));
}

async function open(file) {
  const review = await ask("/ui/review/open", { text: await file.text() });
  if (Object.keys(review.set).some((name) => !(name in SHARES))) {
    throw new Error("This review sets inputs with `set`, which only the command line applies.");
  }
  for (const key of FIELDS) setField(key, review[key] ?? "");
  state.review.decisions = review.decisions;
  Object.assign(state.schedule, {
    units: review.units?.toLowerCase() ?? "",
    sheet: review.sheet ?? "",
    headings: review.columns,
    cases: review.cases,
    shares: review.set,
    strict: review.strict ? "strict" : "",
  });
  state.reviewing = true;
  if (review.rules) offerFileRules(review.rules);
  const absent = absentFiles(review);
  if (absent.length) tell(`The review is of ${absent.join(", ")}. Drop the files here.`);
  changed();
}

function start() {
  state.reviewing = true;
  changed();
}

async function end() {
  const question = "Close the review? Decisions that are not saved to a file are lost.";
  if (state.review.decisions.length && !confirm(question)) return;
  state.reviewing = false;
  state.review.decisions = [];
  await keepBeside("earlier", null);
  changed();
}

async function takeLogo(file) {
  await keepBeside("logo", await upload(file));
  changed();
}

async function takeEarlierResult(file) {
  await keepBeside("earlier", JSON.parse(await file.text()));
  changed();
}

// Returns the function that takes the files of the next round.
export function setUpReview(refresh, request, takeResubmittal) {
  changed = () => {
    keep();
    refresh();
  };
  async function saveResult() {
    const result = await ask("/api/review", request());
    download(new Blob([JSON.stringify(result)]), "result.json");
  }
  async function resubmit(files) {
    try {
      await keepBeside("earlier", await ask("/api/review", request()));
      takeResubmittal(files);
    } catch (error) {
      say(error);
    }
  }
  for (const key of FIELDS) tie(byId(`review-${key}`), state.review, key);
  byId("review-start").addEventListener("click", start);
  byId("review-save").addEventListener("click", () => save().catch(say));
  byId("review-result").addEventListener("click", () => saveResult().catch(say));
  byId("review-end").addEventListener("click", end);
  onFileChosen("review-open", "review-file", (file) => open(file).catch(say));
  onFileChosen("review-logo", "logo-file", (file) => takeLogo(file).catch(say));
  onFileChosen("review-earlier", "earlier-file", (file) => takeEarlierResult(file).catch(say));
  onFileChosen("review-next", "next-files", (...files) => resubmit(files));
  return resubmit;
}
