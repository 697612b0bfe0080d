// The screen of the orders: how each column is read, and the questions that are still open.
import { send } from "./api.js";
import { button, count, element, find, make } from "./elements.js";
import { givenOptions, inWords } from "./shop-fields.js";

/** @typedef {import("./api.js").OptionValue} OptionValue */

/** @type {Record<string, [label: string, meaning?: string]>} By role; the meaning is for --column. */
const ROLES = {
  job: ["Order's name", "job"],
  machine: ["Processing time", "time"],
  quantity: ["Quantity", "quantity"],
  due: ["Due date", "due"],
  deadline: ["Hard deadline", "deadline"],
  release: ["Earliest start", "release"],
  priority: ["Priority", "priority"],
  weight: ["Weight", "weight"],
  family: ["Family", "family"],
  setup: ["Setup time", "setup"],
  size: ["Size in a batch", "size"],
  "max-time": ["Longest batch time", "max-time"],
  "batch-machine": ["Machine", "machine"],
  product: ["Product", "product"],
  step: ["Step's number", "step"],
  follows: ["Steps before it", "follows"],
  needs: ["Orders it needs", "needs"],
  wait: ["Wait after it", "wait"],
  "max-wait": ["Longest wait", "max-wait"],
  "lot-size": ["Pieces in a lot", "lot-size"],
  started: ["Running since", "started"],
  status: ["Status", "status"],
  done: ["Quantity done", "done"],
  cavities: ["Pieces a cycle", "cavities"],
  "extra-time": ["Extra time", "extra-time"],
  carried: ["Carried along", ""],
  unit: ["Unit of the times"],
  operation: ["Operation's machine"],
  objective: ["For a plug-in"],
  lot: ["Lot, carried along"],
  batch: ["Earlier batch"],
  result: ["Earlier result"],
  skipped: ["Left out"],
};
/** @type {Record<string, string | undefined>} For choices whose own words suit only a command line. */
const WORDING = { "--start": "At this time; working hours are set under Shop" };
/** @type {[RegExp, string][]} The same for questions and reasons. */
const REWORDING = [
  [/^(named|chosen) by --[a-z-]+/, "as answered"],
  [/, (by|with) --[a-z]+$/, ""],
  [/only with --priority$/, "only if read as Priority"],
  [/^--start needs/, "A plan with dates needs"],
  [/; [^;]* --[^;]*\.$/, "."],
];
const UNUSED = ["carried", "lot", "batch", "result", "skipped"];

const form = find("#questions", HTMLFormElement);
/** @type {(() => OptionValue[])[]} What is chosen for each question. */
let answers = [];
let shownKey = "";

/** @param {string} text */
const reworded = (text) => inWords(REWORDING.reduce((result, [pattern, words]) => result.replace(pattern, words), text));

/**
 * Returns what a choice's own words leave unsaid, such as the column that it is about.
 * @param {OptionValue} answer
 */
function detail({ option, value, example }) {
  if (example || value === "true" || ["--family-spelling", "--hidden-rows", "--dates", "--decimal", "--line", "--unit"].includes(option)) return "";
  if (option === "--priority") return value.includes(",") ? value.replaceAll(",", ", ") : "";
  if (option === "--where") return value.slice(value.indexOf("=") + 1);
  if (option === "--column") return `column '${value.slice(value.indexOf("=") + 1)}'`;
  return option === "--ignore" ? `'${value}' is only carried along` : value;
}

/**
 * @param {import("./api.js").Question} question
 * @param {number} index
 * @param {Set<string>} chosen the choices that were made before the questions were drawn again
 */
function questionField(question, index, chosen) {
  const fieldset = make("fieldset", {}, make("legend", {}, reworded(question.text)));
  const choices = question.choices.map(({ meaning, options }) => {
    const value = options.map((answer) => `${answer.option} ${answer.value}`).join(" ");
    // Nothing is chosen for the planner, or a question out of view would be answered by a guess.
    const checked = question.choices.length === 1 || chosen.has(value);
    const radio = make("input", { type: "radio", name: `question-${index}`, required: true, value, checked });
    const words = WORDING[options[0]?.option] ?? inWords(meaning.charAt(0).toUpperCase() + meaning.slice(1));
    const values = options.map(detail).filter(Boolean).join(", ");
    const label = make("label", { title: value }, radio, make("span", {}, words, " ", make(words ? "small" : "span", {}, values)));
    // An example only shows the form, so it is never taken for an answer.
    const inputs = options.map(({ option, value, example }) => example
      ? make("input", { type: "text", name: option, placeholder: `such as ${value}`, ariaLabel: words, oninput: () => radio.click() })
      : undefined);
    fieldset.append(make("div", { className: "choice" }, label, ...inputs.filter((input) => input !== undefined)));
    return { radio, inputs, options };
  });
  const requireChosen = () => choices.forEach(({ radio, inputs }) => inputs.forEach((input) => input && (input.required = radio.checked)));
  fieldset.addEventListener("change", requireChosen);
  requireChosen();
  answers.push(() => choices
    .filter(({ radio }) => radio.checked)
    .flatMap(({ options, inputs }) => options.map(({ option, value }, at) => ({ option, value: inputs[at]?.value ?? value }))));
  return fieldset;
}

/** @param {import("./api.js").Column} column */
function columnRow({ heading, role, reason, samples }) {
  const select = make("select", { ariaLabel: `Read ${heading} as`, name: heading });
  for (const [name, [label, meaning]] of Object.entries({ [role]: [role], ...ROLES })) {
    if (meaning !== undefined || name === role) select.add(new Option(label, name, false, name === role));
  }
  select.addEventListener("change", async () => {
    if (!(await send({ kind: "meaning", heading, role: select.value, name: ROLES[select.value][1] }))) select.value = role;
  });
  return make("tr", { className: UNUSED.includes(role) ? "unused" : "" },
    make("th", { scope: "row" }, heading),
    make("td", { className: "samples quiet", title: samples.join("\n") }, samples.join(", ")),
    make("td", {}, select),
    make("td", { className: "quiet" }, reworded(reason)));
}

/** @param {import("./api.js").State} state */
export function showReading({ file, change, reading, shop, maxBytes }) {
  element("#last-change").textContent = `${change}.`;
  const key = JSON.stringify([file, reading, shop]);
  if (key === shownKey) return;
  shownKey = key;
  const { questions, fault, warnings } = reading;
  element("#limit").textContent = String(maxBytes / 2 ** 20);
  element("#drop-zone").classList.toggle("small", Boolean(file));
  element("#reading").hidden = !file;
  element("#reading-title").textContent = questions.length > 0
    ? `${count(questions.length, "question")} about ${file}`
    : fault ? `${file} cannot be planned yet` : `${count(reading.orders, "order")} read from ${file}`;
  element("#kept").textContent = givenOptions(shop) && `Set under Shop: ${givenOptions(shop)}.`;
  element("#fault").hidden = !fault;
  element("#fault").textContent = (reading.editsAtFault ? "With your edits: " : questions.length > 0 ? "With the first answers: " : "") + inWords(fault ?? "");
  element("#discard").hidden = !reading.editsAtFault;
  element("#assumed").hidden = form.hidden = questions.length === 0;
  element("#settled").hidden = questions.length > 0;
  element("#settled .primary").hidden = Boolean(fault);
  element("#warnings").hidden = warnings.length === 0;
  element("#warnings").replaceChildren(...warnings.map((warning) => make("li", {}, inWords(warning))));

  const typed = new Map([...form.querySelectorAll("input")].map((input) => [input.name, input.value]));
  const chosen = new Set([...form.querySelectorAll("input")].filter(({ checked }) => checked).map(({ value }) => value));
  answers = [];
  element("#questions > div").replaceChildren(...questions.map((question, index) => questionField(question, index, chosen)));
  for (const input of form.querySelectorAll("input")) {
    if (input.type === "text") input.value = typed.get(input.name) ?? "";
  }

  const body = element("#columns tbody");
  const focused = [...body.querySelectorAll("select")].findIndex((select) => select === document.activeElement);
  body.replaceChildren(...reading.columns.map(columnRow));
  body.querySelectorAll("select")[focused]?.focus();
}

button("#discard", () => send({ kind: "discard" }));
form.addEventListener("submit", async (event) => {
  event.preventDefault();
  if (await send({ kind: "answer", options: answers.flatMap((answer) => answer()) })) location.hash = "#plan";
});
