// The Book page, where a policy is written without YAML. Its text is the Overlay page's.
import { byId, download, make, option, say } from "./dom.js";
import { entry, saveOverlay, setOverlayText, showEffect } from "./overlay.js";
import { ask, latest, send } from "./server.js";
import { keep, OWN_OVERLAY, stack, state, tie } from "./state.js";

const earlier = [];
let values = [];

const base = () => (state.base === OWN_OVERLAY ? entry("extends") : stack());
const wanted = () => ({
  rules: state.overlayText ? { text: state.overlayText } : base(),
  type: state.book.type || null,
});

async function change(fields) {
  say(null);
  const text = state.overlayText || (await ask("/ui/starter", { extends: base() })).text;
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

function action(title, button, more, ...fields) {
  const field = ([name, label, value = "", required = true]) =>
    make("input", { name, value, required, placeholder: label, "aria-label": label });
  return make(
    "details",
    {},
    make("summary", {}, title),
    make(
      "form",
      { class: "tools", autocomplete: "off", onsubmit: submitting(more) },
      fields.map(field),
      make("button", {}, button),
    ),
  );
}

function provision({ name, kind, basis, cite, constants, html }) {
  const shown = make("article", { "data-provision": name, "data-basis": basis });
  // The server escapes all text in what it renders.
  shown.innerHTML = html;
  const [citation, reason] = [["cite", "Citation"], ["reason", "Reason", "", false]];
  shown.append(
    make(
      "div",
      { class: "actions" },
      constants.map((it) =>
        action(
          `Change: ${it.title}`,
          "Change",
          { action: "limit", name: it.name },
          ["value", "Value", it.value],
          citation,
          reason,
        )
      ),
      ["check", "caution"].includes(kind) &&
        action("Drop this check", "Drop", { action: "drop", name }, citation, ["reason", "Reason"]),
      action("Record as verified", "Record", { action: "verify", name, kind }, ["cite", "Citation", cite], [
        "reason",
        "Your name",
      ]),
    ),
  );
  return shown;
}

function filter() {
  const words = byId("book-search").value.toLowerCase().split(/\s+/);
  for (const article of byId("book").querySelectorAll("article")) {
    const confirmed = byId("book-doubted").checked && article.dataset.basis === "source";
    article.hidden = confirmed ||
      !words.every((word) => article.firstElementChild.textContent.toLowerCase().includes(word));
  }
  for (const part of byId("book").querySelectorAll(":scope > section")) {
    part.hidden = !part.querySelector("article:not([hidden])");
  }
}

function showUnit() {
  const { name, value } = byId("policy-add").elements;
  value.placeholder = `as in 4 ${values.find((it) => it.name === name.value)?.unit ?? ""}`;
}

const refresh = latest("book", async (current) => {
  const view = await ask("/ui/book", wanted());
  if (!current()) return;
  byId("book-type").replaceChildren(
    option("", "Every type"),
    ...view.types.map((it) => option(it, it.replaceAll("_", " "), it === state.book.type)),
  );
  const rest = make("div");
  rest.innerHTML = view.rest;
  const parts = [...Map.groupBy(view.provisions, (it) => it.heading)];
  byId("book").replaceChildren(
    ...parts.map(([heading, own]) => make("section", {}, make("h2", {}, heading), own.map(provision))),
    rest,
  );
  const chooser = byId("policy-add").elements.name;
  values = view.values;
  chooser.replaceChildren(
    option("", "Any quantity…"),
    ...values.map((it) => option(it.name, it.title, it.name === chooser.value)),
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
  const failed = examples.filter((it) => it.faults.length);
  const faults = failed.map((it) => ` ${it.name}: ${it.faults.join("; ")}.`);
  byId("policy-note").textContent = `${examples.length - failed.length} of ${examples.length} examples pass.${
    faults.join("")
  }`;
}

function fetching(route, name, more = () => ({})) {
  return async ({ target }) => {
    target.disabled = true;
    await send(route, { ...wanted(), ...more() }).then(async (response) => download(await response.blob(), name), say);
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
  byId("policy-title").textContent = `Your policy, on ${state.overlayText ? entry("extends") : base()}`;
  byId("policy-undo").hidden = !earlier.length;
  byId("policy-save").disabled = !state.overlayText;
  byId("policy-subject").value = state.effect;
  refresh();
  refreshEffect();
}
