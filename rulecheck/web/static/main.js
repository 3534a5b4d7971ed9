import * as audit from "./audit.js";
import * as book from "./book.js";
import * as check from "./check.js";
import * as compare from "./compare.js";
import { byId, say } from "./dom.js";
import * as overlay from "./overlay.js";
import { setUpRules } from "./rules.js";
import { ask } from "./server.js";
import * as size from "./size.js";
import { restore } from "./state.js";

const pages = { check, audit, compare, size, book, overlay };

function showPage() {
  const named = location.hash.replace("#", "");
  const wanted = Object.hasOwn(pages, named) ? named : "check";
  for (const name of Object.keys(pages)) {
    byId(`page-${name}`).hidden = name !== wanted;
    const link = document.querySelector(`nav a[href="#${name}"]`);
    if (name === wanted) link.setAttribute("aria-current", "page");
    else link.removeAttribute("aria-current");
  }
  pages[wanted].show();
}

try {
  const [start] = await Promise.all([ask("/ui/start"), restore()]);
  setUpRules(start, showPage);
  for (const page of Object.values(pages)) page.setUp(start);
  byId("disclaimer").textContent = `rulecheck ${start.version}. ${start.disclaimer}`;
  addEventListener("hashchange", showPage);
  document.querySelector("nav").addEventListener("click", () => say(null));
  showPage();
} catch (error) {
  say(error);
}
