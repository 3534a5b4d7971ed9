// The Book page, where a policy is written without YAML. Its text is the Overlay page's.
import { byId, make, matchesSearch, option, say, upperFirst } from "./dom.js";
import { baseRules, entry, saveOverlay, setOverlayText, showEffect } from "./overlay.js";
import { ask, downloadFrom, latest } from "./server.js";
import { keep, state, tie } from "./state.js";

const CITATION = { name: "cite", label: "Citation" };
const REASON = { name: "reason", label: "Reason" };
// The policy's texts before each change, for Undo.
const earlier = [];
let values = [];

const wanted = () => ({
  rules: state.overlayText ? { text: state.overlayText } : baseRules(),
  type: state.book.type || null,
});

async function change(fields) {
  say(null);
  const text = state.overlayText || (await ask("/ui/starter", { extends: baseRules() })).text;
  const changed = await ask("/ui/policy", { text, type: wanted().type, ...fields });
  earlier.push(state.overlayText);
  setOverlayText(changed.text);
  byId("policy-note").textContent = fields.action === "example"
    ? "Added, with the result that it has now. Check that this is the one you expect."
    : "";
  show();
}

const submitting = (more) => (event) => {
  event.preventDefault();
  change({ ...Object.fromEntries(new FormData(event.target)), ...more }).catch(say);
};

function textBox({ name, label, value = "", required = true }) {
  return make("input", { name, value, required, placeholder: label, "aria-label": label });
}

// A form that opens under its title. It sends `edit`, with what is typed in its fields.
function action({ title, button, edit, fields }) {
  const attributes = { class: "tools", autocomplete: "off", onsubmit: submitting(edit) };
  const form = make("form", attributes, fields.map(textBox), make("button", {}, button));
  return make("details", {}, make("summary", {}, title), form);
}

function actionsOn({ name, kind, cite, constants }) {
  const actions = constants.map((constant) => ({
    title: `Change: ${constant.title}`,
    button: "Change",
    edit: { action: "limit", name: constant.name },
    fields: [{ name: "value", label: "Value", value: constant.value }, CITATION, { ...REASON, required: false }],
  }));
  if (["check", "caution"].includes(kind)) {
    actions.push({
      title: "Drop this check",
      button: "Drop",
      edit: { action: "drop", name },
      fields: [CITATION, REASON],
    });
  }
  actions.push({
    title: "Record as verified",
    button: "Record",
    edit: { action: "verify", name, kind },
    fields: [{ ...CITATION, value: cite }, { ...REASON, label: "Your name" }],
  });
  return actions.map(action);
}

function provisionArticle(provision) {
  const article = make("article", { "data-provision": provision.name, "data-basis": provision.basis });
  // The server escapes all text in what it renders.
  article.innerHTML = provision.html;
  article.append(make("div", { class: "actions" }, actionsOn(provision)));
  return article;
}

function filter() {
  const search = byId("book-search").value;
  const onlyDoubted = byId("book-doubted").checked;
  for (const article of byId("book").querySelectorAll("article")) {
    const isConfirmed = article.dataset.basis === "source";
    article.hidden = (onlyDoubted && isConfirmed) || !matchesSearch(article.firstElementChild.textContent, search);
  }
  for (const part of byId("book").querySelectorAll(":scope > section")) {
    part.hidden = !part.querySelector("article:not([hidden])");
  }
}

function showUnit() {
  const { name, value } = byId("policy-add").elements;
  const limited = values.find((quantity) => quantity.name === name.value);
  value.placeholder = `as in 4 ${limited?.unit ?? ""}`;
}

function showProvisions(view) {
  const byHeading = Map.groupBy(view.provisions, (provision) => provision.heading);
  const sections = [...byHeading].map(([heading, provisions]) =>
    make("section", {}, make("h2", {}, heading), provisions.map(provisionArticle))
  );
  const rest = make("div");
  rest.innerHTML = view.rest;
  byId("book").replaceChildren(...sections, rest);
}

const refresh = latest("book", async (current) => {
  const view = await ask("/ui/book", wanted());
  if (!current()) return;
  byId("book-type").setAttribute("aria-label", `${upperFirst(view.noun.singular)} type`);
  byId("book-type").replaceChildren(
    option("", "Every type"),
    ...view.types.map((type) => option(type, type.replaceAll("_", " "), type === state.book.type)),
  );
  showProvisions(view);
  const chooser = byId("policy-add").elements.name;
  values = view.values;
  chooser.replaceChildren(
    option("", "Any quantity…"),
    ...values.map(({ name, title }) => option(name, title, name === chooser.value)),
  );
  showUnit();
  filter();
});

const refreshEffect = latest("policy-effect", async (current) => {
  if (state.overlayText) await showEffect("policy-effect", current);
  else byId("policy-effect").textContent = "Nothing is changed yet. Change a limit, drop a check, or add a limit.";
});

async function test() {
  if (!state.overlayText) throw new Error("There is no policy to test yet.");
  const { examples } = await ask("/api/test", { text: state.overlayText });
  const failed = examples.filter((example) => example.faults.length);
  const summary = `${examples.length - failed.length} of ${examples.length} examples pass.`;
  const faults = failed.map((example) => `${example.name}: ${example.faults.join("; ")}.`);
  byId("policy-note").textContent = [summary, ...faults].join(" ");
}

// A button's listener, which downloads what the route makes of the rules.
function fetching(route, name, more = () => ({})) {
  return async ({ target }) => {
    target.disabled = true;
    try {
      await downloadFrom(route, { ...wanted(), ...more() }, name);
    } catch (error) {
      say(error);
    }
    target.disabled = false;
  };
}

export function setUp() {
  byId("book-type").addEventListener("change", ({ target }) => {
    state.book.type = target.value;
    keep();
    refresh();
  });
  for (const id of ["book-search", "book-doubted"]) byId(id).addEventListener("input", filter);
  tie(byId("policy-subject"), state, "effect", refreshEffect);
  byId("policy-add").addEventListener("submit", submitting({ action: "add" }));
  byId("policy-add").addEventListener("input", showUnit);
  byId("policy-example").addEventListener(
    "click",
    () => change({ action: "example", design: state.design }).catch(say),
  );
  byId("policy-test").addEventListener("click", () => test().catch(say));
  byId("policy-save").addEventListener("click", saveOverlay);
  byId("policy-undo").addEventListener("click", () => {
    setOverlayText(earlier.pop());
    show();
  });
  byId("book-pdf").addEventListener("click", fetching("/api/book.pdf", "book.pdf"));
  byId("calculator").addEventListener(
    "click",
    fetching("/api/export", "calculator.xlsx", () => ({ units: byId("calculator-units").value || null })),
  );
}

export function show() {
  byId("policy-title").textContent = `Your policy, on ${state.overlayText ? entry("extends") : baseRules()}`;
  byId("policy-undo").hidden = !earlier.length;
  byId("policy-save").disabled = !state.overlayText;
  byId("policy-subject").value = state.effect;
  refresh();
  refreshEffect();
}
