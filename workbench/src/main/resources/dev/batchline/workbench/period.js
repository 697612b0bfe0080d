// Entering a breakdown or an extra shift.
import { send } from "./api.js";
import { button, element, find } from "./elements.js";
import { inWords } from "./shop-fields.js";

/** Times that are picked on the chart are rounded to this. */
const QUARTER_HOUR = 900_000;

const dialog = find("#period", HTMLDialogElement);
const machine = find("#period-machine", HTMLSelectElement);
const [from, to] = ["#period-from", "#period-to"].map((id) => find(id, HTMLInputElement));
const refusal = element("#period .bad");
/** @type {import("./api.js").Plan | null} */
let plan = null;

/** @param {import("./api.js").Plan | null} shown */
export function showPeriods(shown) {
  plan = shown;
}

/** @param {number} time On the chart's axis. */
export function spell(time) {
  if (!plan?.start) return String(Number(time.toPrecision(3)));
  // The shop's clock has no time zone, and neither has UTC.
  const moment = Date.parse(`${plan.start}Z`) + time * plan.unitSeconds * 1000;
  return new Date(Math.round(moment / QUARTER_HOUR) * QUARTER_HOUR).toISOString().slice(0, 16).replace("T", " ");
}

/**
 * Opens the dialog, filled in with what was picked on the chart.
 * @param {string} chosen
 * @param {number} [start]
 * @param {number} [end]
 */
export function enterPeriod(chosen, start = 0, end) {
  machine.replaceChildren(...(plan?.machines ?? []).map((name) => new Option(name, name)), new Option("Every machine", ""));
  if (chosen) machine.value = chosen;
  from.value = spell(start);
  to.value = end === undefined ? "" : spell(end);
  element("#period [value=shift]").hidden = !plan?.start;
  refusal.hidden = true;
  dialog.showModal();
}

button("#show-period", () => enterPeriod(""));
element("#period form").addEventListener("submit", async (event) => {
  event.preventDefault();
  const kind = event.submitter?.getAttribute("value") ?? "breakdown";
  const entered = await send({ kind, machine: machine.value, from: from.value, to: to.value }, (error) => {
    refusal.hidden = false;
    refusal.textContent = inWords(error instanceof Error ? error.message : "");
  });
  if (entered) dialog.close();
});
