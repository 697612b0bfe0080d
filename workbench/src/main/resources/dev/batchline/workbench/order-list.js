// The list of orders, machine by machine. Only the rows in view exist, so any number scroll alike.
import { drag, targets } from "./drag.js";
import { count, element, find, make } from "./elements.js";
import { sequence, titleOf } from "./sequence.js";

/**
 * @typedef {import("./api.js").Order} Order
 * @typedef {{machine: string, order?: Order}} Item An order, or with none its machine's heading.
 */

/** As plan.css has it. */
const ROW_HEIGHT = 26;
const SPARE_ROWS = 8;
/** @type {Record<string, string | undefined>} */
const CUT_TAGS = { forced: "cut", forbidden: "no cut" };

const list = element("#list");
const rows = element("#list > div");
const search = find("#find", HTMLInputElement);
const lateOnly = find("#late-only", HTMLInputElement);
/** @type {Item[]} */
let items = [];
/** @type {Map<number, HTMLElement>} The rows that exist, by item. */
const drawn = new Map();
/** The order that has been picked up with the keyboard. */
let carried = "";
/** Where the selected order was last drawn. The list follows it only if it was in view. */
let selectedRow = -1;

/** @param {string} machine */
function headingRow(machine) {
  const queue = sequence.queues.get(machine) ?? [];
  const late = queue.filter((order) => order.late).length;
  return make("div", { className: "row machine", role: "presentation" }, machine || "No machine yet",
    make("small", {}, count(queue.length, sequence.jobShop ? "step" : "order") + (late > 0 ? `, ${late} late` : "")));
}

/** @param {Order} order */
function orderRow(order) {
  const leads = sequence.batches.get(order.batch)?.[0] === order;
  const tag = order.frozen ? "frozen" : CUT_TAGS[order.cut];
  const name = make("span", { title: titleOf(order) }, titleOf(order), tag && !sequence.jobShop ? make("span", { className: "tag" }, tag) : "", make("small", {}, order.family));
  const shift = order.shift === "0" ? "" : order.shift;
  const row = make("div", { className: `row order ${order.cut}`, role: "option", ariaSelected: String(order === sequence.selected) }, name);
  if (order.trouble) {
    row.append(make("span", { title: order.trouble }, order.trouble.replace(`${order.name} `, "… ")));
  } else if (order.batch >= 0) {
    row.append(
      make("span", { className: leads ? "" : "quiet" }, leads ? String(order.batch + 1) : "·"),
      // A date loses its year, to fit.
      make("span", { title: order.done }, order.done.replace(/^(\w{3}) \d{4}-(\d\d-\d\d \d\d:\d\d).*/, "$1 $2")),
      make("span", { className: "late-by", title: order.late }, brief(order.late)),
      make("span", { className: shift.startsWith("-") ? "better" : "worse", title: shift }, brief(shift).replace("-", "−")));
    row.ariaLabel = `${titleOf(order)}, ${tag ? `${tag}, ` : ""}batch ${order.batch + 1}, done ${order.done}${order.late ? `, late by ${order.late}` : ""}`;
  }
  for (const [mark, on] of Object.entries({ leads, frozen: order.frozen, trouble: order.trouble, carried: order.id === carried, sibling: order.name === sequence.selected?.name })) {
    row.classList.toggle(mark, Boolean(on));
  }
  return row;
}

/**
 * Cuts long decimals short, visibly. The cell's title has them all.
 * @param {string} number
 */
const brief = (number) => number.replace(/(\.\d)\d{2,}$/, "$1…");

function drawRows() {
  const first = Math.max(0, Math.floor(list.scrollTop / ROW_HEIGHT) - SPARE_ROWS);
  const end = Math.min(items.length, Math.ceil((list.scrollTop + list.clientHeight) / ROW_HEIGHT) + SPARE_ROWS);
  for (const [at, row] of drawn) {
    if (at >= first && at < end) continue;
    row.remove();
    drawn.delete(at);
  }
  for (let at = first; at < end; at++) {
    if (drawn.has(at)) continue;
    const { machine, order } = items[at];
    const row = order ? orderRow(order) : headingRow(machine);
    Object.assign(row, { id: `row-${at}`, ariaPosInSet: String(at + 1), ariaSetSize: String(items.length) });
    row.style.top = `${at * ROW_HEIGHT}px`;
    drawn.set(at, rows.appendChild(row));
  }
}

const selectedAt = () => items.findIndex(({ order }) => order && order === sequence.selected);

function redraw() {
  rows.replaceChildren();
  drawn.clear();
  drawRows();
  list.setAttribute("aria-activedescendant", selectedAt() < 0 ? "" : `row-${selectedAt()}`);
}

function reveal() {
  const top = selectedAt() * ROW_HEIGHT;
  if (top < 0) return;
  const hidden = top < list.scrollTop || top + ROW_HEIGHT > list.scrollTop + list.clientHeight;
  if (hidden) list.scrollTop = Math.max(top + 2 * ROW_HEIGHT - list.clientHeight, Math.min(list.scrollTop, top - ROW_HEIGHT));
}

export function showOrders() {
  const text = search.value.trim().toLowerCase();
  /** @param {Order} order */
  const matches = (order) => (!lateOnly.checked || order.late !== "" || order.batch < 0) &&
    (!text || [order.name, order.machine, ...order.cells].some((cell) => cell.toLowerCase().includes(text)));
  const wasInView = drawn.has(selectedRow);
  items = [...sequence.queues].flatMap(([machine, queue]) => {
    const found = queue.filter(matches).map((order) => ({ machine, order }));
    const headed = sequence.machines.length > 0 && (found.length > 0 || !(text || lateOnly.checked));
    return headed ? [{ machine }, ...found] : found;
  });
  rows.style.height = `${items.length * ROW_HEIGHT}px`;
  if (wasInView) reveal();
  selectedRow = selectedAt();
  redraw();
}

/** @param {number} y */
const rowsAbove = (y) => (y - list.getBoundingClientRect().top + list.scrollTop) / ROW_HEIGHT;

targets.push({
  scroller: list,
  dropAt(_, y) {
    if (items.length === 0) return undefined;
    const box = list.getBoundingClientRect();
    const least = items[0].order ? 0 : 1;
    const gap = Math.max(least, Math.min(items.length, Math.round(rowsAbove(Math.max(box.top, Math.min(box.bottom, y))))));
    const above = items[gap - 1];
    const next = items[gap]?.order ?? (above.order && sequence.after(above.order, 1));
    const mark = new DOMRect(box.left + 4, box.top + gap * ROW_HEIGHT - list.scrollTop - 1, list.clientWidth - 8, 3);
    // Between two steps of a batch is inside it.
    const joins = sequence.jobShop && Boolean(next) && above?.order?.batch === next?.batch;
    return { machine: next?.machine ?? above.machine, before: next?.id ?? "", joins, mark };
  },
});

/**
 * Selects the order that is nearest to an item, in a direction.
 * @param {number} at
 * @param {number} direction
 */
function selectNear(at, direction) {
  const near = Math.max(0, Math.min(items.length - 1, at));
  const ahead = direction < 0 ? items.slice(0, near + 1).reverse() : items.slice(near);
  const order = (ahead.find((item) => item.order) ?? items.slice(near).find((item) => item.order))?.order;
  if (order) sequence.select(order);
}

function pickUpOrPutDown() {
  const order = sequence.named(carried);
  const target = sequence.selected;
  carried = order || target?.frozen ? "" : target?.id ?? "";
  if (order && target) {
    sequence.select(order);
    sequence.moveTo(order, { machine: target.machine, before: target.id });
  }
  redraw();
}

/** @param {number} by */
const toMachine = (by) => sequence.reassign((order) => {
  const machines = sequence.machinesFor(order);
  return machines[machines.indexOf(order.machine) + by];
});
const page = () => Math.floor(list.clientHeight / ROW_HEIGHT) - 1;

/** @type {Record<string, (() => unknown) | undefined>} */
const keys = {
  ArrowUp: () => selectNear(selectedAt() - 1, -1),
  ArrowDown: () => selectNear(selectedAt() + 1, 1),
  PageUp: () => selectNear(selectedAt() - page(), -1),
  PageDown: () => selectNear(selectedAt() + page(), 1),
  Home: () => selectNear(0, 1),
  End: () => selectNear(items.length, -1),
  "Shift+ArrowUp": () => sequence.step(-1),
  "Shift+ArrowDown": () => sequence.step(1),
  "Shift+ArrowLeft": () => toMachine(-1),
  "Shift+ArrowRight": () => toMachine(1),
  " ": pickUpOrPutDown,
  Escape: () => {
    carried = "";
    redraw();
  },
};

list.addEventListener("keydown", (event) => {
  const action = keys[(event.shiftKey ? "Shift+" : "") + event.key];
  if (!action || event.ctrlKey || event.metaKey || event.altKey) return;
  event.preventDefault();
  action();
});
list.addEventListener("pointerdown", (event) => {
  const order = event.target === list ? undefined : items[Math.floor(rowsAbove(event.clientY))]?.order;
  if (!order) return;
  // Selecting replaces the pressed row, and the browser would then not focus the list.
  event.preventDefault();
  list.focus();
  sequence.select(order);
  drag(event, order);
});
list.addEventListener("scroll", drawRows, { passive: true });
new ResizeObserver(drawRows).observe(list);
for (const filter of [search, lateOnly]) filter.addEventListener("input", showOrders);
search.addEventListener("keydown", (event) => {
  if (event.key !== "Enter" && event.key !== "ArrowDown") return;
  event.preventDefault();
  selectNear(0, 1);
  list.focus();
});
sequence.addEventListener("select", () => {
  reveal();
  selectedRow = selectedAt();
  redraw();
});
