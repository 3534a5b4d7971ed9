// The Audit page's review: decisions, the last round, and the review file.
import { badge, byId, download, make, onFileChosen, say, tell } from "./dom.js";
import { offerFileRules } from "./rules.js";
import { SHARES } from "./reading.js";
import { ask, send, upload } from "./server.js";
import { keep, keepBeside, OWN_OVERLAY, stack, state, tie } from "./state.js";

const FIELDS = ["project", "agency", "checked_by"];
let changed = null;
let roles = {};

export const reviewed =
  () => (state.reviewing ? { review: state.review, against: state.earlier, logo: state.logo } : {});

function decide(comments, form) {
  const { by, reason, figure } = Object.fromEntries(new FormData(form));
  state.review.decisions.push({
    bearing: comments.map(({ bearing }) => bearing),
    check: comments[0].check,
    accept_up_to: figure || null,
    by,
    date: new Date().toLocaleDateString("sv"),
    reason,
    rested_on: Object.fromEntries(comments.map((comment) => [comment.bearing, comment.rested_on])),
  });
  if (!state.review.checked_by) byId("review-checked_by").value = state.review.checked_by = by;
  changed();
}

function decisionForm(comments) {
  const [{ check, title, status }, ratios] = [comments[0], comments.map(({ ratio }) => ratio)];
  const needsFigure = status === "fail" && !ratios.includes(null);
  const words = { required: true, pattern: ".*[\\p{L}\\p{N}].*" };
  const onsubmit = (event) => {
    event.preventDefault();
    const ticked = comments.filter((_, index) => event.target.elements[`bearing-${index}`].checked);
    if (ticked.length) decide(ticked, event.target);
  };
  return make(
    "details",
    { "data-comment": check },
    make("summary", {}, badge(status), ` ${title}: ${comments.map(({ bearing }) => bearing).join(", ")}`),
    make(
      "form",
      { class: "tools", onsubmit },
      comments.map(({ bearing }, index) =>
        make("label", {}, make("input", { type: "checkbox", name: `bearing-${index}`, checked: true }), bearing)
      ),
      needsFigure &&
        make(
          "label",
          {},
          "Accept up to ",
          make("input", {
            name: "figure",
            type: "number",
            min: 1,
            step: "any",
            required: true,
            value: Math.ceil(100 * Math.max(...ratios)) / 100,
          }),
        ),
      make("label", {}, "Name ", make("input", { name: "by", ...words, value: state.review.checked_by })),
      make("label", {}, "Reason ", make("input", { name: "reason", ...words, size: 40 })),
      make("button", { class: "primary" }, "Decide"),
    ),
  );
}

export function showReview(view) {
  roles = view.roles;
  byId("review-start").hidden = state.reviewing || !view.rows.length;
  byId("review").hidden = !state.reviewing;
  // The server escapes all text in what it renders.
  byId("review-standing").innerHTML = view.review?.standing ?? "";
  byId("review-log").innerHTML = view.review?.html ?? "";
  byId("review-open-items").replaceChildren(
    ...Object.values(Object.groupBy(view.review?.open ?? [], (it) => `${it.status} ${it.check}`)).map(decisionForm),
  );
  const withdraw = (decision) =>
    make("button", {
      type: "button",
      class: "link",
      onclick: () => {
        state.review.decisions = state.review.decisions.filter((other) => other !== decision);
        changed();
      },
    }, `Withdraw ${decision.check} (${[decision.bearing].flat().join(", ")})`);
  byId("review-withdraw").replaceChildren(...state.review.decisions.map(withdraw));
}

async function save() {
  const named = (role) => state.files.map(({ name }) => name).filter((name) => (roles[name] ?? "bearings") === role);
  const { units, sheet, headings, cases, shares, strict } = state.schedule;
  const reading = {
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
  download(
    await (await send("/ui/review/save", { review: { ...state.review, ...files, ...reading, rules } })).blob(),
    "review.yaml",
  );
}

async function open(file) {
  const found = await ask("/ui/review/open", { text: await file.text() });
  if (Object.keys(found.set).some((name) => !(name in SHARES))) {
    throw new Error("This review sets inputs with `set`, which only the command line applies.");
  }
  for (const key of FIELDS) byId(`review-${key}`).value = state.review[key] = found[key] ?? "";
  state.review.decisions = found.decisions;
  Object.assign(state.schedule, {
    units: found.units?.toLowerCase() ?? "",
    sheet: found.sheet ?? "",
    headings: found.columns,
    cases: found.cases,
    shares: found.set,
    strict: found.strict ? "strict" : "",
  });
  state.reviewing = true;
  const absent = [...found.submittal, ...found.details, ...found.loads].map((path) => path.split("/").pop()).filter((
    name,
  ) => !state.files.some((it) => it.name === name));
  if (found.rules) offerFileRules(found.rules);
  if (absent.length) tell(`The review is of ${absent.join(", ")}. Drop the files here.`);
  changed();
}

export function setUpReview(refresh, request, takeResubmittal) {
  changed = () => {
    keep();
    refresh();
  };
  const keepAs = (key, read) => async (file) => {
    await keepBeside(key, await read(file));
    changed();
  };
  const result = async () => (await send("/api/review", request())).json();
  for (const key of FIELDS) tie(byId(`review-${key}`), state.review, key);
  byId("review-start").addEventListener("click", () => changed(state.reviewing = true));
  byId("review-save").addEventListener("click", () => save().catch(say));
  byId("review-result").addEventListener(
    "click",
    () => result().then((it) => download(new Blob([JSON.stringify(it)]), "result.json"), say),
  );
  byId("review-end").addEventListener("click", async () => {
    if (
      state.review.decisions.length && !confirm("Close the review? Decisions that are not saved to a file are lost.")
    ) return;
    [state.reviewing, state.review.decisions] = [false, []];
    await keepBeside("earlier", null);
    changed();
  });
  onFileChosen("review-open", "review-file", (file) => open(file).catch(say));
  onFileChosen("review-logo", "logo-file", (file) => keepAs("logo", upload)(file).catch(say));
  onFileChosen(
    "review-earlier",
    "earlier-file",
    (file) => keepAs("earlier", async (it) => JSON.parse(await it.text()))(file).catch(say),
  );
  const resubmit = (files) => result().then((it) => keepBeside("earlier", it)).then(() => takeResubmittal(files), say);
  onFileChosen("review-next", "next-files", (...files) => resubmit(files));
  return resubmit;
}
