// Small helpers for building the page. Text is only ever added as text.

export const byId = (id) => document.getElementById(id);

export function make(tag, attributes = {}, ...children) {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith("on")) element.addEventListener(name.slice(2), value);
    else if (value !== false && value != null) element.setAttribute(name, value === true ? "" : value);
  }
  element.append(...children.flat().filter((child) => child !== false && child != null));
  return element;
}

// An answer can arrive in the middle of a number. Without its caret, "11" typed over "8" would become "118".
export function redraw(holder, children) {
  const { id, selectionStart, selectionEnd, selectionDirection } = holder.contains(document.activeElement)
    ? document.activeElement
    : {};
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

export function say(problem) {
  byId("problem").textContent = problem ? problem.message ?? problem : "";
  byId("problem").hidden = !problem;
  byId("problem").classList.remove("notice");
}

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
