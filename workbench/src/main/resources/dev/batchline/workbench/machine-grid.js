// A job shop's machines as a grid: their groups, batching and hours.
import { make } from "./elements.js";

/** @typedef {{headings: string[], names: string[], rows: string[][]}} Grid */

/** @type {Record<string, {label: string, hint?: string, choices?: Record<string, string>}>} By the column's known name. */
const COLUMNS = {
  machine: { label: "Machine" },
  group: { label: "Group" },
  batching: { label: "Batching", choices: { "": "one at a time", campaign: "campaigns", parallel: "oven loads", serial: "serial batches" } },
  capacity: { label: "Capacity" },
  "max-batch-size": { label: "Most in a batch" },
  setup: { label: "Setup" },
  hours: { label: "Hours, with ; between stretches", hint: "as the shop" },
  breaks: { label: "At a break, a run", choices: { "": "does as usual", pause: "pauses", unbroken: "must have ended", unattended: "goes on alone" } },
};

/**
 * Columns that it does not show are passed on as they are.
 * @param {Grid} grid
 * @returns {import("./shop-controls.js").Control}
 */
export function machineGrid({ headings, names, rows: given }) {
  const rows = given.map((row) => [...row]);
  const shown = Object.keys(COLUMNS).map((name) => names.indexOf(name));
  const body = make("tbody");
  const changed = () => body.dispatchEvent(new Event("change", { bubbles: true }));
  /** @param {string[]} row */
  const draw = (row) => {
    const line = make("tr", {}, ...shown.map((at) => {
      const { label, hint = "", choices } = COLUMNS[names[at]];
      const value = choices ? row[at].toLowerCase().replace(/^none$/, "") : row[at];
      const input = choices
        ? make("select", {}, ...Object.entries(choices).map(([each, words]) => new Option(words, each, false, each === value)))
        : make("input", { type: "text", value, placeholder: hint });
      Object.assign(input, { name: names[at], ariaLabel: `${row[shown[0]]}: ${label}` });
      for (const type of ["input", "change"]) input.addEventListener(type, () => (row[at] = input.value.trim()));
      return make("td", { className: names[at] }, input);
    }));
    const remove = () => {
      rows.splice(rows.indexOf(row), 1);
      line.remove();
      changed();
    };
    line.append(make("td", {}, make("button", { type: "button", ariaLabel: `Remove ${row[shown[0]]}`, onclick: remove }, "×")));
    return body.appendChild(line);
  };
  rows.forEach(draw);
  const add = () => {
    rows.push(headings.map(() => ""));
    draw(rows[rows.length - 1]).querySelector("input")?.focus();
    changed();
  };
  // A heading may name a unit, which the numbers below it are in.
  const head = make("tr", {}, ...shown.map((at) => make("th", {}, `${COLUMNS[names[at]].label} ${/[([].*[)\]]/.exec(headings[at]) ?? ""}`)));
  const node = make("div", {}, make("table", {}, make("thead", {}, head), body), make("button", { type: "button", id: "add-machine", onclick: add }, "Add a machine"));
  return {
    node,
    values: () => [],
    entry: () => rows,
    table: async () => (JSON.stringify(rows) === JSON.stringify(given)
      ? undefined
      : { option: "--machines", name: "machines.csv", sheet: "", headings, rows: rows.map((cells) => ({ cells })) }),
  };
}
