// Adding a rush order, with the date that can be promised for it.
import { send } from "./api.js";
import { button, count, element, find, labelled, make } from "./elements.js";
import { cellInputs } from "./order-panel.js";
import { sequence } from "./sequence.js";
import { inWords } from "./shop-fields.js";

const dialog = find("#rush", HTMLDialogElement);
const form = find("#rush form", HTMLFormElement);
const answer = element("#rush-answer");
const ask = find("#ask-promise", HTMLButtonElement);
const accept = button("#accept-promise", () => add({ kind: "accept" }));
const first = button("#rush-first", () => form.reportValidity() && add({ kind: "rush", ...typed() }));
const name = make("input", { type: "text", required: true });
let like = "";
let asked = false;

/** Returns the order as it stands in the form. */
const typed = () => ({
  order: name.value,
  like,
  cells: [...form.querySelectorAll("input")]
    .filter((input) => input !== name && input.value !== input.defaultValue)
    .map((input) => ({ heading: input.name, text: input.value })),
});

/**
 * @param {string} kind
 * @param {(Node | string)[]} words
 */
function say(kind, ...words) {
  answer.hidden = words.length === 0;
  answer.className = `box ${kind}`;
  answer.replaceChildren(...words);
  accept.hidden = kind !== "good" && kind !== "warn";
  ask.hidden = !accept.hidden;
}

/** @param {unknown} error */
const refused = (error) => say("bad", inWords(error instanceof Error ? error.message : ""));

/** @param {import("./api.js").Edit} edit */
async function add(edit) {
  asked = false;
  if (!(await send(edit, refused))) return;
  dialog.close();
  sequence.select(sequence.orders.find((order) => order.name === name.value.trim()));
}

/** @param {import("./api.js").State} state */
export function showQuote({ quote, activity, refused: failed, notice }) {
  if (!asked || activity) return;
  if (failed) say("bad", inWords(notice));
  if (!quote) return;
  say(quote.late ? "warn" : "good",
    make("strong", {}, `${quote.order} can be promised for ${quote.done}`),
    quote.late ? `, which is ${quote.late} after its due date. ` : ". ",
    `No other order becomes late, or later if it is late already; ${quote.effect}.`);
  accept.focus();
}

button("#show-rush", () => {
  const model = sequence.selected ?? sequence.orders[0];
  const names = new Set(sequence.orders.map((order) => order.name));
  let number = 1;
  while (names.has(`RUSH-${number}`)) number++;
  name.value = `RUSH-${number}`;
  like = model.id;
  asked = false;
  say("");
  first.hidden = sequence.jobShop;
  element("#rush-note").textContent = `It starts as a copy of ${model.name}${sequence.jobShop ? `, with the ${count(sequence.orders.filter((order) => order.name === model.name).length, "step")} planned for that` : ""}. Nothing changes until you accept.`;
  element("#rush .fields").replaceChildren(labelled("Name", name), ...cellInputs(model, false));
  dialog.showModal();
});
form.addEventListener("input", () => {
  asked = false;
  say("");
});
form.addEventListener("submit", (event) => {
  event.preventDefault();
  asked = true;
  say("", "Looking for the earliest date that harms no other order…");
  send({ kind: "promise", ...typed() }, refused);
});
