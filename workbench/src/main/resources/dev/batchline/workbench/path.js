// Why the selected order is done when it is: its path through the shop, with each wait.
import { request } from "./api.js";
import { showLinks } from "./chart.js";
import { element, make } from "./elements.js";
import { sequence } from "./sequence.js";

/** @typedef {{summary: string, links: number[][],
 *   phases: {from: string, step: string, waiting: boolean, words: string}[]}} Path */

const panel = element("#path-panel");
let latest = 0;

export async function showPath() {
  const order = sequence.selected;
  const turn = ++latest;
  /** @type {Path | undefined} */
  const path = order && order.batch >= 0 ? await request(`path?order=${encodeURIComponent(order.name)}`).catch(() => undefined) : undefined;
  if (turn !== latest) return;
  showLinks(path?.links ?? []);
  element("#order-why").textContent = path?.summary ?? "";
  panel.replaceChildren(!path ? make("p", { className: "quiet" }, "Select an order to see its path and its waits.") : make("table", {},
    make("caption", {}, path.summary),
    ...path.phases.map(({ from, step, waiting, words }) =>
      make("tr", { className: waiting ? "waiting" : "" }, make("td", {}, from), make("td", {}, step), make("td", {}, words)))));
}

sequence.addEventListener("select", showPath);
