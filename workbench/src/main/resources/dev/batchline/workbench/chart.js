// The reports' Gantt chart, with a handle for each order in the bar of its batch.
import { SceneView } from "../io/output/html/scene.js";
import { drawFrame } from "./chart-frame.js";
import { drag, follow, isDragging, showMark, targets } from "./drag.js";
import { button, draw, element, find, showTip } from "./elements.js";
import { enterPeriod, spell } from "./period.js";
import { sequence, titleOf } from "./sequence.js";

/**
 * @typedef {import("./api.js").Order} Order
 * @typedef {{order: Order, x: number, y: number, width: number, height: number}} Handle
 */

/** Room for the last label, where the chart has no captions to the right of its lanes. */
const RIGHT_MARGIN = 24;
const scroller = element("#chart-scroller");
const svg = find("#chart", SVGSVGElement);
const axisSvg = find("#axis", SVGSVGElement);
const overlay = find("#chart .handles", SVGGElement);
const position = find("#position", HTMLInputElement);
const zoomIn = button("#zoom-in", () => zoomBy(2));
const zoomOut = button("#zoom-out", () => zoomBy(1 / 2));
const zoomReset = button("#zoom-reset", () => show(0, 1));

/** @type {import("./api.js").Chart | null} */
let chart = null;
/** @type {SceneView | undefined} */
let view;
/** @type {SceneView | undefined} The ticks, drawn again above the lanes so that they stay in view. */
let axis;
/** @type {Handle[]} */
let handles = [];
let lanesTop = 0;
/** @type {number[][]} */
let links = [];

/** @param {number[][]} path The selected order's, as scene.js takes it. */
export function showLinks(path) {
  links = path;
  view?.link(links);
}

/** @param {import("./api.js").Chart | null} next */
export function showChart(next) {
  // Another plan numbers its batches anew.
  if (next !== chart) links = [];
  chart = next;
  scroller.hidden = element("#zoom").hidden = !chart;
  find("#legend", SVGSVGElement).toggleAttribute("hidden", !chart);
  if (!chart) view = undefined;
  if (!chart || scroller.clientWidth === 0) return;
  const laidOut = chart.scene;
  const { left } = laidOut;
  const width = scroller.clientWidth;
  const right = left + laidOut.plotWidth;
  const scene = { ...laidOut, width, plotWidth: width - left - (chart.captionsBeside ? laidOut.width - right : RIGHT_MARGIN) };
  /** @param {number} x */
  const fit = (x) => x + Math.max(0, Math.min(1, (x - left) / laidOut.plotWidth)) * (scene.plotWidth - laidOut.plotWidth);
  lanesTop = chart.top;
  drawFrame(chart, fit);
  for (const [each, y, height] of /** @type {const} */ ([[axisSvg, 0, lanesTop], [svg, lanesTop, chart.bottom + 4 - lanesTop]])) {
    each.setAttribute("viewBox", `0 ${y} ${width} ${height}`);
    each.setAttribute("width", String(width));
    each.setAttribute("height", String(height));
  }
  const { from, zoom } = view ?? { from: 0, zoom: 1 };
  const squeeze = scene.plotWidth / laidOut.plotWidth;
  view = new SceneView(find("#chart .plot", SVGGElement), scene, squeeze, true);
  axis = new SceneView(find("#axis .plot", SVGGElement), { ...scene, bands: scene.bands.filter((band) => band.y < lanesTop) }, squeeze);
  show(from, zoom);
}

/**
 * @param {number} from
 * @param {number} zoom
 */
function show(from, zoom) {
  if (!view) return;
  view.show(from, zoom);
  axis?.show(from, zoom);
  const whole = view.zoom === 1;
  position.hidden = zoomOut.disabled = zoomReset.disabled = whole;
  position.valueAsNumber = whole ? 0 : view.from / (view.scene.horizon - view.span);
  zoomIn.disabled = view.zoom === view.scene.maxZoom;
  handles = [...view.subjects].flatMap(([bar, subject]) => handlesOf(bar, subject));
  drawHandles();
}

/**
 * Shares a bar of work out among its orders, in their sequence.
 * @param {Element} bar
 * @param {import("../io/output/html/scene.js").Subject} subject
 * @returns {Handle[]}
 */
function handlesOf(bar, { batch, job }) {
  if (!/\bc\d\b/.test(bar.getAttribute("class") ?? "")) return [];
  const [x, y, width, height] = ["x", "y", "width", "height"].map((name) => Number(bar.getAttribute(name)));
  const orders = job >= 0 && !sequence.jobShop ? [sequence.orders[job]] : sequence.batches.get(batch) ?? [];
  return orders.map((order, at) => ({ order, x: x + (at * width) / orders.length, y, width: width / orders.length, height }));
}

function drawHandles() {
  const paths = { frozen: "", overdue: "", divider: "", sibling: "", selected: "" };
  for (const { order, x, y, width, height } of handles) {
    const whole = `M${x} ${y}h${width}v${height}h${-width}z`;
    if (order.frozen) paths.frozen += whole;
    if (order === sequence.selected) paths.selected += whole;
    else if (order.name === sequence.selected?.name) paths.sibling += whole;
    if (order.late) paths.overdue += `M${x} ${y + height}h${width}v-4h${-width}z`;
    if (width > 4) paths.divider += `M${x} ${y + height}h0.700v-6h-0.700z`;
  }
  view?.link(links);
  overlay.replaceChildren();
  for (const [style, d] of Object.entries(paths)) draw(overlay, "path", { class: style, d });
}

/**
 * Zooms, keeping a time where it is: by default the selected order's, or else the middle.
 * @param {number} factor
 * @param {number} [x]
 */
function zoomBy(factor, x) {
  if (!view) return;
  const handle = handles.find(({ order }) => order === sequence.selected);
  const at = x ?? (handle && handle.x + handle.width / 2);
  const share = at === undefined ? 0.5 : (at - view.scene.left) / view.scene.plotWidth;
  const zoom = view.bounded(view.zoom * factor);
  show(view.from + (view.span - view.scene.horizon / zoom) * share, zoom);
}

/** @param {string} key Returns whether it is one that zooms. */
export function zoomByKey(key) {
  if (key === "0") show(0, 1);
  else if (key === "+" || key === "=" || key === "-") zoomBy(key === "-" ? 1 / 2 : 2);
  else return false;
  return true;
}

/** Returns where the scene's origin is in the window. */
function origin() {
  const box = svg.getBoundingClientRect();
  return { left: box.left, top: box.top - lanesTop };
}

/** @param {MouseEvent} event */
function orderAt({ clientX, clientY, target }) {
  const { left, top } = origin();
  const [x, y] = [clientX - left, clientY - top];
  const handle = handles.find((each) => x >= each.x && x < each.x + each.width && y >= each.y && y <= each.y + each.height);
  const subject = target instanceof Element ? view?.subjects.get(target) : undefined;
  return handle?.order ?? (subject && sequence.orders.filter(({ job }) => job === subject.job).at(-1));
}

/** Scrolls and moves the chart until the selected order is in view. */
function reveal() {
  const order = sequence.selected;
  if (view && order && view.zoom > 1 && !handles.some((handle) => handle.order === order)) {
    const bar = view.bars().filter(({ batch }) => batch === order.batch).at(-1);
    if (bar) show((bar.from + bar.to - view.span) / 2, view.zoom);
  }
  const handle = handles.filter((each) => each.order === order).at(-1);
  if (handle) {
    scroller.scrollTop = Math.max(handle.y + handle.height - scroller.clientHeight, Math.min(scroller.scrollTop, handle.y - lanesTop));
  }
  drawHandles();
}

/**
 * Returns the lane, its machine and the time at a point of the window.
 * @param {number} clientX
 * @param {number} clientY
 */
function pointAt(clientX, clientY) {
  if (!view || !chart) return undefined;
  const { left, top } = origin();
  const { scene } = view;
  const [x, y] = [Math.max(scene.left, clientX - left), clientY - top];
  const lane = scene.bands.find((band) => band.machine >= 0 && y >= band.y - 3 && y <= band.y + band.height + 3);
  // The batch machines have the last lanes. Beside them, a component's lane names no machine.
  const { machines } = sequence;
  const machine = lane && (machines.length > 0 ? machines[lane.machine - chart.lanes.length + machines.length] : "");
  if (!lane || machine === undefined) return undefined;
  /** @type {(from: number, width: number) => DOMRect} */
  const mark = (from, width) => new DOMRect(left + from, top + lane.y - 3, width, lane.height + 6);
  return { lane, machine, x, mark, time: view.from + ((x - scene.left) / scene.plotWidth) * view.span };
}

targets.push({
  scroller,
  dropAt(clientX, clientY) {
    const box = scroller.getBoundingClientRect();
    const point = clientY < box.top + lanesTop || clientY > box.bottom ? undefined : pointAt(clientX, clientY);
    if (!view || !point) return undefined;
    const { lane, machine, x, mark, time } = point;
    const shares = handles.filter((handle) => handle.y === lane.y);
    // A job shop's step goes before, into or after a whole batch.
    const inLane = !sequence.jobShop ? shares : shares
      .filter(({ order }) => sequence.batches.get(order.batch)?.[0] === order)
      .map((first) => ({ ...first, width: first.width * (sequence.batches.get(first.order.batch)?.length ?? 1) }));
    const host = sequence.batching.includes(machine) && inLane.find((each) => Math.abs(x - each.x - each.width / 2) < 0.3 * each.width);
    if (host) return { machine, before: host.order.id, joins: true, mark: mark(host.x, host.width) };
    const next = inLane.find((handle) => handle.x + handle.width / 2 > x);
    const last = inLane.at(-1);
    const before = next?.order ?? (last
      ? (sequence.jobShop ? sequence.batchAfter(last.order, 1) : sequence.after(last.order, 1))
      : sequence.batches.get(view.bars(lane.machine).find((bar) => bar.batch >= 0 && bar.to > time)?.batch ?? -1)?.[0]);
    return { machine, before: before?.id ?? "", mark: mark((next?.x ?? (last ? last.x + last.width : x)) - 2, 4) };
  },
});

/** @param {PointerEvent} press Marks a stretch of one lane, for a breakdown or a shift. */
function markPeriod(press) {
  const start = pointAt(press.clientX, press.clientY);
  if (!start) return;
  /** @param {number} clientX */
  const span = (clientX) => [start, pointAt(clientX, press.clientY) ?? start].sort((one, other) => one.x - other.x);
  follow(press, (x, y) => {
    const [from, to] = span(x);
    showMark(start.mark(from.x, to.x - from.x), true);
    showTip(`${start.machine}\n${spell(from.time)} to ${spell(to.time)}`, x, y);
  }, (x) => enterPeriod(start.machine, ...span(x).map(({ time }) => time)));
}

svg.addEventListener("pointerdown", (event) => {
  const order = event.shiftKey ? undefined : orderAt(event);
  if (!order && (event.shiftKey || view?.zoom === 1)) markPeriod(event);
  if (!order) return;
  event.preventDefault();
  element("#list").focus();
  sequence.select(order);
  drag(event, order);
});
svg.addEventListener("pointermove", (event) => {
  if (isDragging() || !view) return;
  const order = orderAt(event);
  svg.classList.toggle("over-order", Boolean(order && !order.frozen));
  if (event.buttons === 1 && !order && !event.shiftKey && view.zoom > 1) show(view.from - (event.movementX / view.scene.plotWidth) * view.span, view.zoom);
  const lines = order
    ? [titleOf(order), `Batch ${order.batch + 1}, done ${order.done}`, order.due && `Due ${order.due}`, order.late && `Late by ${order.late}`]
    : [event.target instanceof Element && view.subjects.get(event.target)?.tip];
  showTip(lines.filter(Boolean).join("\n"), event.clientX, event.clientY);
});
svg.addEventListener("pointerleave", () => isDragging() || showTip(""));
svg.addEventListener("dblclick", (event) => zoomBy(3, event.clientX - origin().left));
svg.addEventListener("wheel", (event) => {
  if (event.ctrlKey || event.metaKey) {
    event.preventDefault();
    zoomBy(2 ** Math.max(-0.5, Math.min(0.5, -event.deltaY / 100)), event.clientX - origin().left);
  } else if (view && Math.abs(event.deltaX) > Math.abs(event.deltaY)) {
    event.preventDefault();
    show(view.from + (event.deltaX / view.scene.plotWidth) * view.span, view.zoom);
  }
}, { passive: false });
position.addEventListener("input", () => view && show(position.valueAsNumber * (view.scene.horizon - view.span), view.zoom));
addEventListener("resize", () => showChart(chart));
sequence.addEventListener("select", reveal);
