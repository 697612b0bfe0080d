// Editing the selected order.
import { send } from "./api.js";
import { button, element, find, labelled, make } from "./elements.js";
import { sequence, titleOf } from "./sequence.js";

/** @typedef {import("./api.js").Field} Field */

/** What planners change most comes first, and what is only carried along comes last. */
const FIRST = ["due", "quantity", "priority", "weight", "deadline", "release"];
const LAST = ["carried", "lot"];

const machine = find("#machine", HTMLSelectElement);
const cut = find("#cut", HTMLSelectElement);
const join = find("#join", HTMLSelectElement);
const cells = element("#cells");
const earlier = button("#earlier", () => sequence.step(-1));
const later = button("#later", () => sequence.step(1));
const remove = button("#remove", () => editSelected({ kind: "remove" }).then(() => element("#list").focus()));
const freeze = button("#freeze", () => editSelected({ kind: "freeze" }));
/** @type {Field[]} */
let fields = [];
let shownKey = "";

/** @param {import("./api.js").Edit} edit */
const editSelected = (edit) => send({ order: sequence.selected?.id, ...edit }).then(showSelected);

/** @param {Field} field */
const rank = ({ role }) => (FIRST.includes(role) ? FIRST.indexOf(role) : FIRST.length + Number(LAST.includes(role)));

/**
 * Returns a labelled input for each cell that can be edited, or only for those of the whole order.
 * @param {import("./api.js").Order} order
 */
export function cellInputs(order, withSteps = true) {
  return fields.filter(({ ofStep }) => withSteps || !ofStep).sort((one, other) => rank(one) - rank(other)).map((field) =>
    labelled(field.heading, make("input", { type: "text", name: field.heading, defaultValue: cellOf(order, field.heading) })));
}

/**
 * @param {import("./api.js").Order} order
 * @param {string} heading
 */
const cellOf = (order, heading) => order.cells[fields.findIndex((field) => field.heading === heading)] ?? "";

/** @param {import("./api.js").Order} order */
const machineOptions = (order) => sequence.machinesFor(order).map((name) => new Option(`On ${name}`, name, false, name === order.machine));

function showSelected() {
  const order = sequence.selected;
  element("#no-order").hidden = Boolean(order);
  element("#order-editor").hidden = !order;
  if (!order) return;
  element("#order-name").textContent = titleOf(order);
  machine.replaceChildren(...machineOptions(order));
  machine.value = order.machine;
  machine.hidden = sequence.machinesFor(order).length < 2;
  cut.value = order.cut;
  cut.hidden = sequence.jobShop;
  join.hidden = !sequence.batching.includes(order.machine);
  join.value = "";
  earlier.disabled = later.disabled = machine.disabled = join.disabled = cut.disabled = remove.disabled = order.frozen;
  freeze.disabled = order.batch < 0 || order.frozen;
  // The inputs are kept while the order is, so that a new plan does not take the focus away.
  const key = JSON.stringify([order.id, fields]);
  if (key !== shownKey) {
    shownKey = key;
    cells.replaceChildren(...cellInputs(order));
    for (const input of cells.querySelectorAll("input")) {
      input.addEventListener("change", () =>
        editSelected({ kind: "set", order: order.id, cells: [{ heading: input.name, text: input.value }] }));
    }
  }
  for (const input of cells.querySelectorAll("input")) {
    const beingTyped = input === document.activeElement && input.value !== input.defaultValue;
    input.defaultValue = cellOf(order, input.name);
    if (!beingTyped) input.value = input.defaultValue;
  }
}

/** @param {Field[]} editable */
export function showOrderPanel(editable) {
  fields = editable;
  showSelected();
}

export function focusFirstCell() {
  cells.querySelector("input")?.select();
}

machine.addEventListener("change", () => {
  const { value } = machine;
  sequence.reassign(() => value).then(showSelected);
});
join.addEventListener("change", () => sequence.join(Number(join.value)).then(showSelected));
cut.addEventListener("change", () => editSelected({ kind: "cut", cut: cut.value }));
cells.addEventListener("keydown", (event) => {
  if (event.key === "Escape" && event.target instanceof HTMLInputElement) event.target.value = event.target.defaultValue;
  if (event.key === "Escape" || event.key === "Enter") element("#list").focus();
});
sequence.addEventListener("select", showSelected);
