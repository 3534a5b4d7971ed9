// Small helpers for building the page. Text is only ever added as text.

export const byId = (id) => document.getElementById(id);

const isPresent = (value) => value !== false && value != null;

// An attribute or a child that is false or null is left out. An attribute such as `onclick` is a listener.
export function make(tag, attributes = {}, ...children) {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith("on")) element.addEventListener(name.slice("on".length), value);
    else if (isPresent(value)) element.setAttribute(name, value === true ? "" : value);
  }
  element.append(...children.flat().filter(isPresent));
  return element;
}

// An answer can arrive in the middle of a number. Without its caret, "11" typed over "8" would become "118".
export function redraw(holder, children) {
  const focused = holder.contains(document.activeElement) ? document.activeElement : {};
  const { id, selectionStart, selectionEnd, selectionDirection } = focused;
  holder.replaceChildren(...children);
  const control = id && byId(id);
  if (!control) return;
  control.focus();
  if (selectionStart != null) control.setSelectionRange?.(selectionStart, selectionEnd, selectionDirection);
}

export const option = (value, text = value, selected = false) => make("option", { value, selected }, text);
export const badge = (status) => make("span", { class: `status ${status}` }, status);
export const muted = (text) => make("span", { class: "muted" }, text);
export const faultList = (texts) => make("ul", { class: "faults" }, texts.map((text) => make("li", {}, text)));
export const counted = (count, singular, plural = `${singular}s`) => `${count} ${count > 1 ? plural : singular}`;
export const upperFirst = (text) => text.charAt(0).toUpperCase() + text.slice(1);

export function linkButton(text, onclick, attributes = {}) {
  return make("button", { type: "button", class: "link", onclick, ...attributes }, text);
}

// Whether a text has every word that is typed in a search box.
export function matchesSearch(text, search) {
  const words = search.toLowerCase().split(/\s+/);
  const lowered = text.toLowerCase();
  return words.every((word) => lowered.includes(word));
}

export function tick(text, about, checked, onchange) {
  return make("label", {}, make("input", { type: "checkbox", checked, onchange }), text, about ? muted(about) : null);
}

export function download(blob, name) {
  const link = make("a", { href: URL.createObjectURL(blob), download: name });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60000);
}

export function onFileChosen(button, input, take) {
  byId(button).addEventListener("click", () => byId(input).click());
  byId(input).addEventListener("change", (event) => {
    if (event.target.files.length) take(...event.target.files);
    event.target.value = "";
  });
}

// Shows an error or a text at the top of the page. Null clears it.
export function say(problem) {
  byId("problem").textContent = problem ? problem.message ?? problem : "";
  byId("problem").hidden = !problem;
  byId("problem").classList.remove("notice");
}

// As `say`, for what is no problem.
export function tell(text, ...buttons) {
  say(text);
  byId("problem").classList.add("notice");
  byId("problem").append(" ", ...buttons);
}

export function shareOf(percent) {
  const share = Number(percent.replace("%", "")) / 100;
  if (Number.isNaN(share)) throw new Error("A margin is a percentage, such as 5.");
  return share;
}
