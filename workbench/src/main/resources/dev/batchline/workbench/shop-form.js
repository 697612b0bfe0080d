// The screen of the shop: a form whose fields are applied together.
import { refuse, request, send } from "./api.js";
import { button, element, find, make } from "./elements.js";
import { machineGrid } from "./machine-grid.js";
import { control } from "./shop-controls.js";
import { GROUPS, inWords, MORE } from "./shop-fields.js";

/** @typedef {{option: string, filled: string} & import("./shop-controls.js").Control} Field */

const form = find("#shop-form", HTMLFormElement);
const note = element("#shop-note");
/** @type {import("./api.js").State | undefined} */
let latest;
/** @type {Map<string, Field>} By label. `filled` is what the field held when it was last applied. */
let controls = new Map();
/** @type {Field | undefined} A job shop's machines. */
let grid;

const allFields = () => [...controls.values(), ...(grid ? [grid] : [])];

/** @param {import("./shop-controls.js").Control} field */
const entryOf = ({ values, entry }) => JSON.stringify([values(), entry?.()]);

/** @param {Field} field */
const isUnapplied = (field) => entryOf(field) !== field.filled;

function showNote(refusal = "") {
  note.className = refusal ? "missing" : "";
  note.textContent = refusal ? `Not applied: ${refusal}` : allFields().some(isUnapplied) ? "Not yet applied." : "";
}

/**
 * @param {import("./api.js").Shop} shop
 * @param {"merge" | "replace" | "propose"} how Merging spares the entries that are not yet applied,
 *   and a proposal is such an entry in every field that it changes.
 */
function fill(shop, how) {
  const old = controls;
  controls = new Map();
  /** @param {import("./shop-fields.js").FieldSpec[]} specs */
  const fields = (specs) => make("div", { className: "fields" }, ...specs.map((spec) => {
    const before = old.get(spec.label);
    const made = control(spec, shop, latest?.objectives ?? []);
    const filled = how === "propose" ? before?.filled ?? "" : entryOf(made);
    const field = how === "merge" && before && isUnapplied(before) ? { ...before, filled } : { option: spec.option, filled, ...made };
    controls.set(spec.label, field);
    return field.node;
  }));
  const groups = GROUPS.map((group) => make("section", { className: "group" }, make("h2", {}, group.title), fields(group.fields)));
  // Every option that is set has a field, so that none acts unseen or is lost.
  const known = [...controls.values(), ...MORE].map(({ option }) => option);
  const others = Object.keys(shop.options).filter((option) => !known.includes(option));
  const more = [...MORE, ...others.map((option) => ({ option, label: option, kind: /** @type {const} */ ("lines") }))];
  const inUse = more.filter(({ option }) => option in shop.options).length;
  const summary = make("summary", {}, "Reading the file, and solving", make("small", {}, inUse > 0 ? ` (${inUse} set)` : ""));
  const open = Boolean(document.querySelector("#shop-groups details[open]"));
  element("#shop-groups").replaceChildren(...groups, make("details", { className: "group", open }, summary, fields(more)));
  showNote();
}

/** Fetches a job shop's machines, unless the grid has entries that are not yet applied. */
export async function showMachines() {
  /** @type {{grid?: import("./machine-grid.js").Grid | null}} */
  const answer = await request("machines").catch(() => ({}));
  if (grid && answer.grid && isUnapplied(grid)) return;
  const made = answer.grid ? machineGrid(answer.grid) : undefined;
  if (made && grid && entryOf(made) === grid.filled) return;
  grid = made && { option: "--machines", filled: entryOf(made), ...made };
  element("#machine-grid").hidden = !grid;
  element("#machine-grid > div").replaceChildren(grid?.node ?? "");
  showNote();
}

/** @param {import("./api.js").State} state */
export function showShop(state) {
  const changed = JSON.stringify(state.shop) !== JSON.stringify(latest?.shop);
  latest = state;
  if (changed) fill(state.shop, "merge");
}

/** @param {File} file Returns whether it could be read. */
export async function fillFromShopFile(file) {
  try {
    /** @type {import("./api.js").Shop} */
    const shop = await request(`shop-file?name=${encodeURIComponent(file.name)}`, file);
    // A shop file describes the shop, and need not say when work begins.
    const start = latest?.shop.options["--start"];
    fill({ ...shop, options: { ...(start && { "--start": start }), ...shop.options } }, "propose");
    note.textContent = `Filled in from ${file.name}, and not yet applied.`;
    return true;
  } catch (error) {
    refuse(error);
    return false;
  }
}

/**
 * Gives a file to the table that names it, or that it was dropped by. Returns whether there is one.
 * @param {File} file
 * @param {EventTarget | null} place
 */
export const takeTable = (file, place) => [...controls.values()].filter(({ take }) => take?.(file, place)).length > 0;

/** @param {unknown} error */
function refused(error) {
  showNote(inWords(error instanceof Error ? error.message : ""));
}

async function apply() {
  const fields = [...controls.values()];
  const options = fields.flatMap(({ option, values }) => values().map((value) => ({ option, value })));
  const edited = await grid?.table?.();
  const tables = [edited, ...await Promise.all(fields.filter(({ option }) => option !== edited?.option).map(({ table }) => table?.()))]
    .filter((table) => table !== undefined);
  if (tables.some((table) => options.some(({ option }) => option === table.option))) {
    throw new Error("There is both a number and a table of machines; clear one of them.");
  }
  const state = await send({ kind: "shop", options, tables }, refused);
  if (!state) return;
  fill(state.shop, "replace");
  grid = undefined;
  location.hash = "#plan";
}

form.addEventListener("submit", (event) => {
  event.preventDefault();
  apply().catch(refused);
});
for (const type of ["input", "change"]) form.addEventListener(type, () => showNote());
button("#reset-shop", () => {
  if (latest) fill(latest.shop, "replace");
  grid = undefined;
  showMachines();
});
button("#clear-shop", () => fill({ options: {}, tables: [] }, "propose"));
