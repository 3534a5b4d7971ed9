// Everything that the user has entered. It lives in this browser, and never on the server.
import { say } from "./dom.js";

const KEY = "rulecheck.1";
export const OWN_OVERLAY = "(your overlay)";

export const state = {
  base: null,
  overlays: [],
  design: null,
  overlayText: "",
  schedule: { units: "", sheet: "", headings: {}, cases: {}, shares: {}, strict: "" },
  compare: { rules: [], subject: "design", vary: "", view: "table", x: "", y: "" },
  size: { kind: "", axes: {}, ratio: "", margin: "", minimize: "" },
  effect: "design",
  book: { type: "" },
  reviewing: false,
  review: { project: "", agency: "", checked_by: "", decisions: [] },
  // These three are kept in IndexedDB.
  files: [],
  earlier: null,
  logo: null,
};

// A schedule can be too large for localStorage, so it is kept in IndexedDB.
function withStore(mode, use) {
  return new Promise((resolve, reject) => {
    const opening = indexedDB.open(KEY);
    opening.onupgradeneeded = () => opening.result.createObjectStore("files");
    opening.onerror = () => reject(opening.error);
    opening.onsuccess = () => {
      const transaction = opening.result.transaction("files", mode);
      const request = use(transaction.objectStore("files"));
      transaction.oncomplete = () => resolve(request.result);
      transaction.onabort = () => reject(transaction.error);
    };
  });
}

const UNKEPT = "This browser will not keep your work across a reload. Save it to a file.";

const stored = (key) => withStore("readonly", (store) => store.get(key));
const putInStore = (key, value) => withStore("readwrite", (store) => store.put(value, key)).catch(() => say(UNKEPT));

export async function restore() {
  try {
    Object.assign(state, JSON.parse(localStorage.getItem(KEY)));
    state.schedule = { cases: {}, shares: {}, strict: "", ...state.schedule };
    // What an earlier release kept may be one file, and no list.
    const schedule = (await stored("schedule")) ?? [];
    state.files = [schedule].flat();
    for (const key of ["earlier", "logo"]) state[key] = (await stored(key)) ?? null;
  } catch {
    say(UNKEPT);
  }
}

export function keep() {
  try {
    localStorage.setItem(KEY, JSON.stringify({ ...state, files: [], earlier: null, logo: null }));
  } catch {
    say(UNKEPT);
  }
}

export async function keepBeside(key, value) {
  state[key] = value;
  await putInStore(key, value);
}

// Files that are chosen again, after an edit, keep the answers that were given about them.
export async function keepFiles(chosen) {
  const isChosenAgain = chosen.some(({ name }) => state.files.some((file) => file.name === name));
  if (!state.reviewing && !isChosenAgain) {
    Object.assign(state.schedule, { sheet: "", headings: {}, cases: {}, shares: {} });
  }
  state.files = chosen;
  keep();
  await putInStore("schedule", chosen);
}

export const stack = () => [state.base, ...state.overlays].join("+");
export const rulesFor = (name) => (name === OWN_OVERLAY ? { text: state.overlayText } : name);
export const rules = () => (state.base === OWN_OVERLAY ? rulesFor(state.base) : stack());

// The part of a request that holds the designs: the one in the form, or else the Audit page's files.
export function subject(which) {
  if (which === "design") return { design: state.design };
  if (!state.files.length) throw new Error("There is no schedule yet. Choose one on the Audit page.");
  const { units, sheet, headings, cases, shares, strict } = state.schedule;
  return {
    files: state.files,
    units: units || null,
    sheet,
    headings,
    cases,
    overrides: shares,
    strict: Boolean(strict),
  };
}

// Keeps a control and one entry of the state in step.
export function tie(control, holder, key, changed) {
  control.value = holder[key];
  control.addEventListener("input", () => {
    holder[key] = control.value;
    keep();
    changed?.();
  });
}
