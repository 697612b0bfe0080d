// Files that are dropped on the page or chosen: orders, saved work, a shop file and its tables.
import { refuse, request, send, upload } from "./api.js";
import { button, element, find, make, onFiles } from "./elements.js";
import { compareWithPrevious } from "./plans.js";
import { givenOptions, TABLES } from "./shop-fields.js";
import { fillFromShopFile, takeTable } from "./shop-form.js";

const chooser = find("#files", HTMLInputElement);
const dialog = find("#opening", HTMLDialogElement);
const start = find("#opening-start", HTMLInputElement);
const table = find("#opening-table", HTMLSelectElement);
/** @type {import("./api.js").State | undefined} */
let latest;

/**
 * @param {File} file
 * @returns {Promise<"shop" | "work" | "table">}
 */
async function kindOf(file) {
  const head = await file.slice(0, 2000).text().catch(() => "");
  if (file.name.endsWith(".batchline") || /^\s*\{\s*"format"\s*:\s*"batchline-work"/.test(head)) return "work";
  return file.name.endsWith(".shop") || /^\s*format-version\s*=/m.test(head) ? "shop" : "table";
}

/**
 * Suggests the same time of day as before: today, or else a day later.
 * @param {string} before
 */
function nextStart(before) {
  const [, day, time = ""] = /^(\d{4}-\d\d-\d\d)(.*)$/.exec(before) ?? [];
  if (!day) return before;
  const next = new Date(Date.parse(day) + 86_400_000).toISOString().slice(0, 10);
  const today = new Date().toLocaleDateString("sv");
  return (today > next ? today : next) + time;
}

/**
 * Asks what new orders keep of the present work. Resolves to a button's value, or "" for none.
 * @param {File} file
 * @param {import("./api.js").State} state
 * @returns {Promise<string>}
 */
function askWhatToKeep(file, { plan, shop }) {
  const before = shop.options["--start"]?.[0] ?? "";
  element("#opening-title").textContent = `Open ${file.name}`;
  element("#opening-kept").textContent = givenOptions(shop, "--start") || "Nothing is set yet";
  element("#carry-on").hidden = !plan?.chart;
  element("#opening-when").hidden = !before;
  start.value = plan ? nextStart(before) : before;
  table.replaceChildren(...TABLES.map(({ option, name }) => new Option(name, option)));
  dialog.returnValue = "";
  dialog.showModal();
  return new Promise((resolve) => dialog.addEventListener("close", () => resolve(dialog.returnValue), { once: true }));
}

/**
 * @param {File} file
 * @param {boolean} withShop whether a shop file came with it, and so replaces the present shop
 */
async function openOrders(file, withShop) {
  const keep = latest?.file && !withShop ? await askWhatToKeep(file, latest) : "nothing";
  if (keep === "table") {
    takeTable(file, element(`[name="${table.value}-rows"]`));
    location.hash = "#shop";
  } else if (keep) {
    const state = await upload(`orders?keep=${keep}&start=${encodeURIComponent(start.value)}&`, file);
    if (state && keep === "plan") compareWithPrevious(state);
    if (state) location.hash = withShop ? "#shop" : keep === "plan" ? "#plan" : "#orders";
  }
}

/**
 * A file is a table if the form names it or it is dropped by a table's field; else it holds orders.
 * @param {File[]} files
 * @param {EventTarget | null} place
 */
async function open(files, place = null) {
  const kinds = await Promise.all(files.map(kindOf));
  const [[work, ...otherWork], [shop, ...otherShops]] = ["work", "shop"].map((kind) => files.filter((_, at) => kinds[at] === kind));
  if (otherWork.length > 0) return refuse("There are several work files among these; drop only one.");
  if (work) {
    if (await upload("work?", work)) location.hash = "#plan";
    return;
  }
  if (otherShops.length > 0) return refuse("There are several shop files among these; drop only one.");
  if (shop && !(await fillFromShopFile(shop))) return;
  const orders = files.filter((file, at) => kinds[at] === "table" && !takeTable(file, files.length === 1 ? place : null));
  if (orders.length > 1) {
    return refuse(`Only one of ${orders.map(({ name }) => name).join(", ")} can hold the orders. Drop that alone, and choose the shop's tables under Shop.`);
  }
  if (orders.length === 0) location.hash = "#shop";
  else await openOrders(orders[0], Boolean(shop));
  // New orders start afresh, which has emptied the form again.
  if (shop && orders.length > 0) await open(files.filter((file) => file !== orders[0]));
}

/** Lists the work that can be resumed. */
export async function showSaved() {
  /** @type {{name: string, title: string, changed: string}[]} */
  const saved = await request("saved").then((answer) => answer.saved).catch(() => []);
  element("#saved").hidden = saved.length === 0;
  element("#saved ul").replaceChildren(...saved.map(({ name, title, changed }, at) => make("li", {},
    make("button", {
      className: at === 0 && !latest?.file ? "primary" : "",
      ariaLabel: `Resume ${name}`,
      onclick: async () => (await send({ kind: "resume", name })) && (location.hash = "#plan"),
    }, "Resume"),
    make("strong", {}, title),
    make("small", {}, `last changed ${new Date(changed).toLocaleString([], { dateStyle: "medium", timeStyle: "short" })}`))));
  return saved;
}

/** @param {import("./api.js").State} state */
export function showFiles(state) {
  latest = state;
}

button("#choose-orders", () => chooser.click());
button("#choose-shop", () => chooser.click());
for (const choice of dialog.querySelectorAll("button[value]")) {
  choice.addEventListener("click", () => dialog.close(choice.getAttribute("value") ?? ""));
}
onFiles(chooser, open);
addEventListener("dragover", (event) => {
  if (!event.dataTransfer?.types.includes("Files")) return;
  event.preventDefault();
  document.body.classList.add("dropping");
});
addEventListener("dragleave", () => document.body.classList.remove("dropping"));
addEventListener("drop", (event) => {
  const files = [...(event.dataTransfer?.files ?? [])];
  if (files.length === 0) return;
  event.preventDefault();
  document.body.classList.remove("dropping");
  open(files, event.target);
});
