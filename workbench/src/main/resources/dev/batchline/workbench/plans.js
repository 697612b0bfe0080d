// Plans that are kept under a name, and one of them beside the present plan.
import { refuse, request, send } from "./api.js";
import { difference, element, find, make } from "./elements.js";

/**
 * @typedef {{order: string, news: string, before: string, now: string, shift: string, details: string}} Difference
 * @typedef {{figures: import("./api.js").Figure[], headline: string, orders: Difference[]}} SideBySide
 */

/** As InputEdits.java has it. */
const PREVIOUS = "Previous plan";

const name = find("#plan-name", HTMLInputElement);
let awaitsCarriedPlan = false;

/**
 * @param {string} head
 * @param {(Node | string)[]} cells
 */
const row = (head, ...cells) => make("tr", {}, make("th", { scope: "row" }, head), ...cells.map((cell) => make("td", {}, cell)));

/** @param {string} other */
async function compare(other) {
  try {
    /** @type {SideBySide} */
    const { figures, headline, orders } = await request(`compare?name=${encodeURIComponent(other)}`);
    element("#comparison-title").textContent = other === PREVIOUS ? "What has changed since the previous plan" : `This plan beside ${other}`;
    for (const heading of document.querySelectorAll("#comparison .other")) heading.textContent = other;
    element("#compared-figures tbody").replaceChildren(...figures.map(({ label, before, value, change }) => row(label, before, value, difference(change))));
    element("#compared-counts").textContent = headline;
    element("#compared-orders").hidden = orders.length === 0;
    element("#compared-orders tbody").replaceChildren(...orders.map(({ order, news, before, now, shift, details }) =>
      row(order, make("span", { className: news.includes("newly late") ? "late-by" : "" }, news), before, now, shift === "0" ? "" : difference(shift), details)));
    find("#comparison", HTMLDialogElement).showModal();
  } catch (error) {
    refuse(error);
  }
}

/**
 * Shows what has changed, as soon as the new orders have a plan.
 * @param {import("./api.js").State} state
 */
export function compareWithPrevious(state) {
  awaitsCarriedPlan = true;
  showPlans(state);
}

/** @param {import("./api.js").State} state */
export function showPlans({ named, plan, activity }) {
  element("#named").replaceChildren(...named.map((each) => make("li", {},
    make("strong", {}, each),
    make("button", { disabled: !plan?.chart, ariaLabel: `Compare with ${each}`, onclick: () => compare(each) }, "Compare"),
    make("button", { ariaLabel: `Go back to ${each}`, onclick: () => send({ kind: "restore", name: each }) }, "Go back to it"),
    make("button", { ariaLabel: `Forget ${each}`, onclick: () => send({ kind: "forget", name: each }) }, "Forget"))));
  if (awaitsCarriedPlan && plan && !activity) {
    awaitsCarriedPlan = false;
    if (plan.chart && named.includes(PREVIOUS)) compare(PREVIOUS);
  }
}

element("#plans-panel form").addEventListener("submit", async (event) => {
  event.preventDefault();
  if (await send({ kind: "keep", name: name.value })) name.value = "";
});
