// Editing the selected order, and adding a rush order.
import { send } from "./api.js";
import { button, element, find, labelled, make } from "./elements.js";
import { sequence } from "./sequence.js";

/** @typedef {import("./api.js").Field} Field */

/** What planners change most comes first, and what is only carried along comes last. */
const FIRST = ["due", "quantity", "priority", "weight", "deadline", "release"];
const LAST = ["carried", "lot"];

const machine = find("#machine", HTMLSelectElement);
const cut = find("#cut", HTMLSelectElement);
const cells = element("#cells");
const rush = find("#rush", HTMLDialogElement);
const earlier = button("#earlier", () => sequence.step(-1));
const later = button("#later", () => sequence.step(1));
const remove = button("#remove", () => editSelected({ kind: "remove" }).then(() => element("#list").focus()));
const freeze = button("#freeze", () => editSelected({ kind: "freeze" }));
/** @type {Field[]} */
let fields = [];
let shownKey = "";

/** @param {import("./api.js").Edit} edit */
const editSelected = (edit) => send({ order: sequence.selected?.name, ...edit }).then(showSelected);

/** @param {Field} field */
const rank = ({ role }) => (FIRST.includes(role) ? FIRST.indexOf(role) : FIRST.length + Number(LAST.includes(role)));

/**
 * Returns a labelled input for each cell that can be edited.
 * @param {import("./api.js").Order} order
 */
function cellInputs(order) {
  return [...fields].sort((one, other) => rank(one) - rank(other)).map((field) =>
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
  element("#order-name").textContent = order.name;
  machine.replaceChildren(...machineOptions(order));
  machine.value = order.machine;
  machine.hidden = sequence.machines.length < 2;
  cut.value = order.cut;
  earlier.disabled = later.disabled = machine.disabled = cut.disabled = remove.disabled = order.frozen;
  freeze.disabled = order.batch < 0;
  // The inputs are kept while the order is, so that a new plan does not take the focus away.
  const key = JSON.stringify([order.name, fields]);
  if (key !== shownKey) {
    shownKey = key;
    cells.replaceChildren(...cellInputs(order));
    for (const input of cells.querySelectorAll("input")) {
      input.addEventListener("change", () =>
        editSelected({ kind: "set", order: order.name, cells: [{ heading: input.name, text: input.value }] }));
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

function showRush() {
  const model = sequence.selected ?? sequence.orders[0];
  const names = new Set(sequence.orders.map(({ name }) => name));
  let number = 1;
  while (names.has(`RUSH-${number}`)) number++;
  const name = make("input", { type: "text", value: `RUSH-${number}`, required: true });
  const where = make("select", {}, ...machineOptions(model));
  const inputs = cellInputs(model);
  const refusal = element("#rush .bad");
  refusal.hidden = true;
  element("#rush-note").textContent = `It starts as a copy of ${model.name}, and goes ahead of every order that is not frozen.`;
  element("#rush .fields").replaceChildren(labelled("Name", name), sequence.machines.length > 1 ? labelled("Machine", where) : "", ...inputs);
  element("#rush form").onsubmit = async (event) => {
    event.preventDefault();
    const changed = inputs
      .flatMap((label) => [...label.querySelectorAll("input")])
      .filter((input) => input.value !== input.defaultValue)
      .map((input) => ({ heading: input.name, text: input.value }));
    const added = await send({ kind: "rush", order: name.value, like: model.name, machine: where.value, cells: changed }, (error) => {
      refusal.hidden = false;
      refusal.textContent = error instanceof Error ? error.message : "";
    });
    if (!added) return;
    rush.close();
    sequence.select(sequence.named(name.value.trim()));
  };
  rush.showModal();
}

button("#show-rush", showRush);
machine.addEventListener("change", () => {
  const { value } = machine;
  sequence.reassign(() => value).then(showSelected);
});
cut.addEventListener("change", () => editSelected({ kind: "cut", cut: cut.value }));
cells.addEventListener("keydown", (event) => {
  if (event.key === "Escape" && event.target instanceof HTMLInputElement) event.target.value = event.target.defaultValue;
  if (event.key === "Escape" || event.key === "Enter") element("#list").focus();
});
sequence.addEventListener("select", showSelected);
