// One bearing's result, whose checks open into their calculations.
import { byId } from "./dom.js";

export function resultPane(id, refresh, goToField) {
  const open = new Set();
  byId(id).addEventListener("click", (event) => {
    const field = event.target.closest("[data-field]");
    if (field) goToField(field.dataset.field);
    const check = event.target.closest("summary")?.parentElement;
    if (!check) return;
    // The click has not yet opened or closed it.
    if (check.open) {
      open.delete(check.dataset.check);
    } else {
      open.add(check.dataset.check);
      refresh();
    }
  });
  return {
    open: () => [...open],
    show(html) {
      const focused = byId(id).contains(document.activeElement) &&
        document.activeElement.closest("[data-check]")?.dataset.check;
      // The server escapes all text in what it renders.
      byId(id).innerHTML = html;
      if (focused) {
        byId(id).querySelector(`[data-check="${CSS.escape(focused)}"] summary`)?.focus({ preventScroll: true });
      }
    },
  };
}
