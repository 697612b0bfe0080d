// The screen of the plan: its verdict and figures, the search's progress, and the panels.
import { send } from "./api.js";
import { showChart, zoomByKey } from "./chart.js";
import { showCurve } from "./curve.js";
import { button, count, difference, element, find, make } from "./elements.js";
import { showOrders } from "./order-list.js";
import { focusFirstCell, showOrderPanel } from "./order-panel.js";
import { showPath } from "./path.js";
import { showPeriods } from "./period.js";
import { sequence } from "./sequence.js";
import { inWords } from "./shop-fields.js";

/** @type {Record<string, string>} */
const DOING = {
  batching: "Batching exactly",
  assigning: "Choosing machines",
  timing: "Timing the plan",
  planning: "Searching for a plan",
  promising: "Finding a date",
  improving: "Searching",
  tradeoff: "Finding the curve",
};

const searchTime = find("#search-time", HTMLSelectElement);
const gently = find("#gently input", HTMLInputElement);
const improve = button("#improve", () => send({ kind: "improve", seconds: Number(searchTime.value), gently: (sequence.jobShop && gently.checked) || undefined }));
const stop = button("#stop", () => send({ kind: "stop" }));
const unfreeze = button("#unfreeze", () => send({ kind: "unfreeze" }));
const tabs = [...element(".tabs").querySelectorAll("button")];

/** @param {string | undefined} panel */
function showPanel(panel) {
  for (const tab of tabs) {
    tab.ariaPressed = String(tab.dataset.panel === panel);
    element(`#${tab.dataset.panel}`).hidden = tab.dataset.panel !== panel;
  }
}

/** @param {import("./api.js").Activity | null} activity */
export function showActivity(activity) {
  const focused = document.activeElement;
  element("#activity").hidden = !activity;
  element("#plan-actions").hidden = Boolean(activity) || sequence.orders.length === 0;
  element("#plan-screen").classList.toggle("stale", ["batching", "timing", "assigning", "planning"].includes(activity?.phase ?? ""));
  // These two take each other's place, so the focus goes from one to the other.
  if (focused === (activity ? improve : stop)) (activity ? stop : improve).focus();
  if (!activity) return;
  const { phase, seconds, fraction, best } = activity;
  const progress = find("#activity progress", HTMLProgressElement);
  if (fraction > 0) progress.value = fraction;
  else progress.removeAttribute("value");
  element("#activity span").textContent = `${DOING[phase]}, ${seconds.toFixed(0)} s${best ? `; best so far ${best}` : ""}`;
}

/** @param {import("./api.js").Plan | null} plan */
function showFigures(plan) {
  element("#figures").replaceChildren(...(plan?.figures ?? []).map(({ label, value, change, remark }) => make("div", {},
    make("dt", { title: label }, label),
    make("dd", {}, make("span", { className: "value" }, value), remark && make("small", {}, remark), difference(change)))));
  element("#figures-panel").replaceChildren(
    make("dl", {}, ...(plan?.metrics ?? []).map(({ label, value, change }) =>
      make("div", {}, make("dt", {}, label), make("dd", {}, value, change === "0" ? "" : difference(change))))),
    make("div", {},
      ...(plan?.baselines ?? []).map(({ label, value, remark }) => make("p", {}, `${label}: ${value === "-" ? "" : `${value}; `}${remark}`)),
      ...(plan?.setting ?? []).map((line) => make("p", { className: "quiet" }, line))));
}

/** @param {import("./api.js").Plan | null} plan */
function showFindings(plan) {
  const findings = element("#findings");
  // Beside a chart, the notes go with the remarks, which take one line until they are opened.
  findings.hidden = !plan?.notes.length || Boolean(plan.chart);
  findings.className = `box ${plan?.status === "infeasible" ? "bad" : "warn"}`;
  findings.replaceChildren(...(plan?.notes ?? []).map((note) => make("p", {}, inWords(note))));
  if (plan?.status === "infeasible") {
    const troubled = sequence.orders.find((order) => order.trouble);
    findings.append(make("p", { className: "quiet" }, plan.jobShop
      ? "Edit the order that is marked in the list, change the shop, or undo. "
      : "Move or edit the order that is marked in the list, undo, or let the search look for another sequence. ",
      troubled ? make("button", { onclick: () => sequence.select(troubled) }, `Show ${troubled.name}`) : ""));
  }
  const [first, ...more] = [...(plan?.remarks ?? []), ...(plan?.chart ? plan.notes : [])].map(inWords);
  element("#remarks").hidden = !first;
  element("#remarks summary").textContent = `${more.length > 0 ? `${more.length + 1} notes: ` : ""}${first}`;
  element("#remarks div").replaceChildren(...more.map((remark) => make("p", {}, remark)));
}

/** @param {import("./api.js").State} state */
export function showPlan(state) {
  const { plan } = state;
  sequence.load(plan);
  element("#verdict").className = plan?.status ?? "";
  element("#verdict h1").textContent = element("#verdict h1").title = plan?.verdict ?? "Planning…";
  element("#change").textContent = element("#change").title = plan ? state.change : "";
  const frozen = plan?.frozen ?? 0;
  unfreeze.hidden = frozen === 0;
  unfreeze.textContent = `Unfreeze ${count(frozen, sequence.jobShop ? "step" : "order")}`;
  element("#gently").hidden = !sequence.jobShop;
  showPeriods(plan);
  showPath();
  showActivity(state.activity);
  showFigures(plan);
  showFindings(plan);
  showOrders();
  showChart(plan?.chart ?? null);
  showOrderPanel(plan?.fields ?? []);
  showCurve(state);
}

for (const tab of tabs) tab.addEventListener("click", () => showPanel(tab.dataset.panel));
showPanel("order-panel");
element("#list").addEventListener("keydown", (event) => {
  if (event.ctrlKey || event.metaKey || event.altKey) return;
  if (event.key === "Enter") {
    showPanel("order-panel");
    focusFirstCell();
    event.preventDefault();
  } else if (zoomByKey(event.key)) {
    event.preventDefault();
  }
});
