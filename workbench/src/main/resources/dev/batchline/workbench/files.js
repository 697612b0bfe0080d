// Files that are dropped on the page or chosen: orders, a shop file and its tables, in any mix.
import { openOrders, refuse } from "./api.js";
import { button, find, onFiles } from "./elements.js";
import { fillFromShopFile, takeTable } from "./shop-form.js";

const chooser = find("#files", HTMLInputElement);

/** @param {File} file */
async function isShopFile(file) {
  return file.name.endsWith(".shop") || /^\s*format-version\s*=/m.test(await file.slice(0, 2000).text().catch(() => ""));
}

/**
 * A file is a table if the form names it or it is dropped on a table's field; else it holds orders.
 * @param {File[]} files
 * @param {EventTarget | null} place
 */
async function open(files, place = null) {
  const shops = await Promise.all(files.map(isShopFile));
  const [shop, ...otherShops] = files.filter((_, at) => shops[at]);
  if (otherShops.length > 0) return refuse("There are several shop files among these; drop only one.");
  if (shop && !(await fillFromShopFile(shop))) return;
  const orders = files.filter((file, at) => !shops[at] && !takeTable(file, files.length === 1 ? place : null));
  if (orders.length > 1) {
    return refuse(`Only one of ${orders.map(({ name }) => name).join(", ")} can hold the orders. Drop that alone, and choose the shop's tables under Shop.`);
  }
  if (orders.length === 1 && !(await openOrders(orders[0]))) return;
  location.hash = orders.length < files.length ? "#shop" : "#orders";
}

button("#choose-orders", () => chooser.click());
button("#choose-shop", () => chooser.click());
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
