// The screen of the shop: a form whose fields are applied together.
import { refuse, request, send } from "./api.js";
import { button, element, find, make, onFile } from "./elements.js";
import { control } from "./shop-controls.js";
import { GROUPS, MORE } from "./shop-fields.js";

const form = find("#shop-form", HTMLFormElement);
const note = element("#shop-note");
const shopFile = find("#shop-file", HTMLInputElement);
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
  latest = state;
  if (changed) fill(state.shop);
}

/** @param {File} file */
export async function isShopFile(file) {
  return file.name.endsWith(".shop") || /^\s*format-version\s*=/m.test(await file.slice(0, 2000).text().catch(() => ""));
}

/** @param {File} file */
export async function fillFromShopFile(file) {
  try {
    fill(await request(`shop-file?name=${encodeURIComponent(file.name)}`, file));
    note.textContent = `Filled in from ${file.name}, and not yet applied.`;
    location.hash = "#shop";
  } catch (error) {
    refuse(error);
  }
}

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
form.addEventListener("input", () => (note.textContent = "Not yet applied."));
button("#choose-shop", () => shopFile.click());
button("#reset-shop", () => latest && fill(latest.shop));
onFile(shopFile, fillFromShopFile);
