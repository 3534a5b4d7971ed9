// Talking to the local server.
import { byId, download, faultList, make, say } from "./dom.js";

const LARGEST_FILE = 10e6;
// In milliseconds. A quicker answer would only make the page flicker.
const WAIT_BEFORE_DIMMING = 300;
const REPORTS = { pdf: "PDF", xlsx: "Excel", html: "HTML" };
// The server then words its advice for the controls here, and not for the flags of the command line.
const HEADERS = { "Content-Type": "application/json", "X-Rulecheck-Page": "1" };

async function send(route, body) {
  const options = { method: "POST", headers: HEADERS, body: JSON.stringify(body) };
  const response = await fetch(route, body ? options : {}).catch(() => {
    throw new Error("rulecheck is not answering. Start it again with `rulecheck serve`; your work is kept.");
  });
  if (response.ok) return response;
  const refusal = await response.json().catch(() => ({ detail: `rulecheck could not do that (${response.status}).` }));
  throw Object.assign(new Error(refusal.detail), { faults: refusal.faults });
}

export const ask = async (route, body) => (await send(route, body)).json();

export async function downloadFrom(route, body, name) {
  const response = await send(route, body);
  download(await response.blob(), name);
}

// Runs `work` for the latest call only, one at a time, so that a slow answer never replaces a newer one.
// Whatever `work` throws replaces the content of `target`: an old verdict must not outlive its inputs.
export function latest(target, work, onError = () => {}) {
  let wanted = 0;
  let running = false;
  return async function refresh() {
    wanted += 1;
    if (running) return;
    running = true;
    byId(target).setAttribute("aria-busy", "true");
    const dimming = setTimeout(() => byId(target).classList.add("waiting"), WAIT_BEFORE_DIMMING);
    let started = 0;
    const isCurrent = () => started === wanted;
    while (!isCurrent()) {
      started = wanted;
      try {
        await work(isCurrent);
      } catch (error) {
        if (!isCurrent()) continue;
        byId(target).replaceChildren(faultList(error.message.split("\n")));
        onError(error);
      }
    }
    clearTimeout(dimming);
    byId(target).classList.remove("waiting");
    byId(target).removeAttribute("aria-busy");
    running = false;
  };
}

export function upload(file) {
  return new Promise((resolve, reject) => {
    if (file.size > LARGEST_FILE) {
      throw new Error(`${file.name} is larger than the limit of 10 MB; use the command line.`);
    }
    const reader = new FileReader();
    reader.onload = () => {
      const [_mediaType, base64 = ""] = reader.result.split(",");
      resolve({ name: file.name, base64 });
    };
    reader.onerror = () => reject(reader.error);
    reader.readAsDataURL(file);
  });
}

export function reportButtons(holder, route, name, request) {
  for (const [ending, title] of Object.entries(REPORTS)) {
    const onclick = async ({ target }) => {
      target.disabled = true;
      try {
        say(null);
        await downloadFrom(`${route}/report.${ending}`, request(), `${name}.${ending}`);
      } catch (error) {
        say(error);
      }
      target.disabled = false;
      target.focus();
    };
    byId(holder).append(make("button", { type: "button", onclick }, `${title} report`));
  }
}
