// The controls of the shop's form. Each starts from a shop's options, and says what it holds.
import { labelled, make, onFiles } from "./elements.js";

/**
 * @typedef {import("./shop-fields.js").FieldSpec} FieldSpec
 * @typedef {{option: string, name: string, sheet: string, content?: string, headings?: string[],
 *   rows?: {cells: string[]}[]}} TableUpload
 * @typedef {{node: HTMLElement, values: () => string[], table?: () => Promise<TableUpload | undefined>,
 *   entry?: () => unknown,
 *   take?: (file: File, place: EventTarget | null) => boolean}} Control
 */

const SUM = "+";
const SYMBOLS = { w: "an order's weight", C: "when an order is done", T: "how late an order is", d: "its due date" };

/**
 * @param {FieldSpec} spec
 * @param {import("./api.js").Shop} shop
 * @param {import("./api.js").Objective[]} objectives
 * @returns {Control}
 */
export function control(spec, shop, objectives) {
  const { option: name, label, kind, choices, hint: placeholder = "" } = spec;
  const given = shop.options[name] ?? [];
  if (kind === "table") return tableControl(spec, shop.tables.find((table) => table.option === name));
  if (kind === "objective") return objectiveControl(spec, given[0] ?? "", objectives);
  if (kind === "switch") {
    const box = make("input", { type: "checkbox", name, checked: given.length > 0 && given[0].toLowerCase() !== "false" });
    return { node: make("label", { className: "wide" }, box, ` ${label}`), values: () => (box.checked ? ["true"] : []) };
  }
  const value = given.join("\n");
  const input = choices
    ? select(name, choices, value)
    : kind === "lines"
      ? make("textarea", { name, placeholder, value, rows: Math.min(5, Math.max(spec.wide ? 1 : 2, given.length)) })
      : make("input", { type: "text", name, placeholder, value });
  const node = labelled(label, input);
  node.classList.toggle("wide", Boolean(spec.wide));
  return { node, values: () => input.value.split("\n").map((line) => line.trim()).filter(Boolean) };
}

/**
 * A value that is not among the choices, as a shop file may spell it, is kept as one more.
 * @param {string} name
 * @param {Record<string, string>} choices
 * @param {string} value
 */
function select(name, choices, value) {
  const all = value in choices ? choices : { ...choices, [value]: value };
  return make("select", { name }, ...Object.entries(all).map(([each, label]) => new Option(label, each, false, each === value)));
}

/**
 * @param {FieldSpec} spec
 * @param {string} value
 * @param {import("./api.js").Objective[]} objectives
 * @returns {Control}
 */
function objectiveControl({ option, label, hint = "" }, value, objectives) {
  const names = Object.fromEntries(objectives.map(({ name }) => [name, name]));
  const list = select(option, { "": hint, ...names, [SUM]: "a sum of several…" }, !value || value in names ? value : SUM);
  const sum = make("input", { type: "text", value, placeholder: "such as makespan + 15*batch-count", ariaLabel: `${label}: the sum` });
  const formula = make("small");
  const explain = () => {
    const chosen = objectives.find(({ name }) => name === list.value);
    sum.hidden = list.value !== SUM;
    const terms = Object.entries(SYMBOLS).filter(([symbol]) => new RegExp(`(^|[^a-z]|w)${symbol}(?![a-z])`).test(chosen?.formula ?? ""));
    const source = chosen?.source.includes("objectives-builtin") === false ? `From ${chosen.source}` : "";
    formula.textContent = option === "--objective" && !list.value ? "weighted-tardiness; with no due dates, total-completion" : [chosen?.formula, terms.map((term) => term.join(" is ")).join(", "), source].filter(Boolean).join(". ");
  };
  list.addEventListener("change", explain);
  explain();
  const node = labelled(label, list, sum, formula);
  node.classList.add("wide");
  return { node, values: () => [list.value === SUM ? sum.value.trim() : list.value].filter(Boolean) };
}

/**
 * @param {Blob} blob
 * @returns {Promise<string>}
 */
function base64(blob) {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(String(reader.result).replace(/^[^,]*,?/, ""));
    reader.onerror = () => reject(new Error("A table cannot be read; choose its file again."));
    reader.readAsDataURL(blob);
  });
}

/**
 * A table is typed, pasted from a spreadsheet, or chosen as a file.
 * @param {FieldSpec} spec
 * @param {import("./api.js").Table | undefined} table
 * @returns {Control}
 */
function tableControl({ option, label, hint }, table) {
  /** @type {{name: string, content?: Blob} | undefined} With no content, the server has it. */
  let source = table && { name: table.name };
  const rows = make("textarea", { name: `${option}-rows`, rows: 4, placeholder: `type or paste rows, such as\n${hint}`, value: table?.text ?? "", spellcheck: false });
  const chooser = make("input", { type: "file", name: `${option}-file`, hidden: true });
  const sheet = make("input", { type: "text", size: 8, placeholder: "sheet", ariaLabel: `${label}: sheet`, value: table?.sheet ?? "" });
  const status = make("span");
  const clear = make("button", { type: "button", ariaLabel: `${label}: clear` }, "Clear");
  /** @param {typeof source} next */
  const use = (next, missing = false) => {
    source = next;
    status.textContent = missing ? `Choose or drop ${next?.name}, which the shop file names` : next?.name ?? "";
    status.className = missing ? "missing" : "quiet";
    clear.hidden = !next;
    sheet.hidden = !next?.name.toLowerCase().endsWith(".xlsx");
    rows.hidden = Boolean(next) && !rows.value && !missing;
  };
  use(source, table?.loaded === false);
  rows.addEventListener("input", () => {
    const name = source?.name.endsWith(".csv") ? source.name : `${option.slice(2)}.csv`;
    use(rows.value.trim() ? { name, content: new Blob([rows.value]) } : undefined);
  });
  const choose = make("button", { type: "button", ariaLabel: `${label}: choose a file`, onclick: () => chooser.click() }, "Choose a file…");
  /** @param {File} file */
  const useFile = (file) => {
    rows.value = "";
    use({ name: file.name, content: file });
    rows.dispatchEvent(new Event("change", { bubbles: true }));
  };
  onFiles(chooser, ([file]) => useFile(file));
  clear.addEventListener("click", () => {
    rows.value = "";
    use(undefined);
    rows.focus();
  });
  const node = make("div", { className: "field wide table-field" }, labelled(label, rows), make("div", { className: "actions" }, choose, clear, status, sheet, chooser));
  return {
    node,
    values: () => [],
    entry: () => source && [source.name, sheet.value, source.content ? rows.value || source.content.size : -1],
    take(file, place) {
      const mine = file.name === source?.name || (place instanceof Node && (node.contains(place) || (!place.parentElement?.closest(".table-field") && node.closest(".group")?.querySelector(".table-field") === node && node.closest(".group")?.contains(place))));
      if (mine) useFile(file);
      return Boolean(mine);
    },
    table: async () => source && {
      option,
      name: source.name,
      sheet: sheet.hidden ? "" : sheet.value,
      content: source.content && await base64(source.content),
    },
  };
}
