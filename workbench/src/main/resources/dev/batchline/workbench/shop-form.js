// The screen of the shop: a form whose fields are applied together.
import { refuse, request, send } from "./api.js";
import { button, element, find, make } from "./elements.js";
import { control } from "./shop-controls.js";
import { GROUPS, MORE } from "./shop-fields.js";

const form = find("#shop-form", HTMLFormElement);
const note = element("#shop-note");
/** @type {import("./api.js").State | undefined} */
let latest;
/** @type {({option: string} & import("./shop-controls.js").Control)[]} */
let controls = [];

/** @param {import("./api.js").Shop} shop */
function fill(shop) {
  controls = [];
  /** @param {import("./shop-fields.js").FieldSpec[]} specs */
  const fields = (specs) => make("div", { className: "fields" }, ...specs.map((spec) => {
    const made = control(spec, shop, latest?.objectives ?? []);
    controls.push({ option: spec.option, ...made });
    return made.node;
  }));
  const groups = GROUPS.map((group) => make("section", { className: "group" }, make("h2", {}, group.title), fields(group.fields)));
  // Every option that is set has a field, so that none acts unseen or is lost.
  const known = [...controls, ...MORE].map(({ option }) => option);
  const others = Object.keys(shop.options).filter((option) => !known.includes(option));
  const more = [...MORE, ...others.map((option) => ({ option, label: option, kind: /** @type {const} */ ("lines") }))];
  const inUse = more.filter(({ option }) => option in shop.options).length;
  const summary = make("summary", {}, "Reading the file, and solving", make("small", {}, inUse > 0 ? ` (${inUse} set)` : ""));
  element("#shop-groups").replaceChildren(...groups, make("details", { className: "group" }, summary, fields(more)));
  note.textContent = "";
}

/** @param {import("./api.js").State} state */
export function showShop(state) {
  const changed = JSON.stringify(state.shop) !== JSON.stringify(latest?.shop);
  const opened = latest && latest.file !== state.file;
  latest = state;
  // Orders that are dropped with a shop file must not wipe out what that has filled in.
  if (changed && !(opened && note.textContent)) fill(state.shop);
}

/** @param {File} file Returns whether it could be read. */
export async function fillFromShopFile(file) {
  try {
    fill(await request(`shop-file?name=${encodeURIComponent(file.name)}`, file));
    note.textContent = `Filled in from ${file.name}, and not yet applied.`;
    return true;
  } catch (error) {
    refuse(error);
    return false;
  }
}

/**
 * Gives a file to the table that names it, or that it was dropped on. Returns whether there is one.
 * @param {File} file
 * @param {EventTarget | null} place
 */
export const takeTable = (file, place) => controls.filter(({ take }) => take?.(file, place)).length > 0;

async function apply() {
  const options = controls.flatMap(({ option, values }) => values().map((value) => ({ option, value })));
  const tables = (await Promise.all(controls.map(({ table }) => table?.()))).filter((table) => table !== undefined);
  if (tables.some((table) => options.some(({ option }) => option === table.option))) {
    throw new Error("There is both a number and a table of machines; clear one of them.");
  }
  if (await send({ kind: "shop", options, tables })) {
    note.textContent = "";
    location.hash = "#plan";
  }
}

form.addEventListener("submit", (event) => {
  event.preventDefault();
  apply().catch(refuse);
});
for (const type of ["input", "change"]) form.addEventListener(type, () => (note.textContent ||= "Not yet applied."));
button("#reset-shop", () => latest && fill(latest.shop));
button("#clear-shop", () => {
  fill({ options: {}, tables: [] });
  note.textContent = "Cleared, and not yet applied.";
});
