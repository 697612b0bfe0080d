// Zooming, moving and pointing in a plan's chart, and finding a table's row in it.
import { append, required } from "./dom.js";
import { SceneView } from "./scene.js";

const section = required(document, "#schedule", HTMLElement);
const svg = required(section, ".chart", SVGSVGElement);
const tooltip = required(document, "#tip", HTMLElement);
const position = required(section, "#position", HTMLInputElement);
const [zoomIn, zoomOut, zoomReset] = ["in", "out", "reset"].map((name) => required(section, `#zoom-${name}`, HTMLButtonElement));
/** @type {import("./scene.js").Scene} */
const scene = JSON.parse(required(document, "#scene", HTMLScriptElement).text);
const view = new SceneView(required(svg, ".plot", SVGGElement), scene);

/** @typedef {{batch: number, job: number}} Selection A job, or with job -1 a batch. */

/** @param {HTMLTableRowElement} row */
const selectionOf = (row) => ({ batch: Number(row.dataset.batch), job: Number(row.dataset.job) });
/** @param {Selection} selection */
const keyOf = ({ batch, job }) => `${batch} ${job}`;
const rows = new Map(
  [...document.querySelectorAll("tr")].filter((row) => Number(row.dataset.batch) >= 0).map((row) => [keyOf(selectionOf(row)), row]),
);
/** In a job shop, each order's batches, each followed by those that come directly after it. */
const paths = new Map(
  [...document.querySelectorAll("tr")].filter((row) => row.dataset.path).map((row) =>
    [Number(row.dataset.job), (row.dataset.path ?? "").split(" ").map((step) => step.split(">").map(Number))]),
);
/** @type {Selection | null} */
let selected = null;
/** @type {{share: number, from: number} | null} */
let drag = null;

/**
 * @param {number} from
 * @param {number} zoom
 */
function show(from, zoom = view.zoom) {
  view.show(from, zoom);
  const whole = view.zoom === 1;
  section.classList.toggle("zoomed", !whole);
  position.hidden = zoomOut.disabled = zoomReset.disabled = whole;
  position.valueAsNumber = whole ? 0 : view.from / (scene.horizon - view.span);
  zoomIn.disabled = view.zoom === scene.maxZoom;
  tooltip.hidden = true;
  highlight(selected);
}

/**
 * Zooms, keeping the time at this share of the plot's width where it is.
 * @param {number} factor
 */
function zoomBy(factor, share = 0.5) {
  const zoom = view.bounded(view.zoom * factor);
  show(view.from + (view.span - scene.horizon / zoom) * share, zoom);
}

/**
 * Returns how far across the plot the pointer is, from 0 to 1.
 * @param {MouseEvent} event
 */
function shareAt(event) {
  const box = svg.getBoundingClientRect();
  return (((event.clientX - box.left) / box.width) * scene.width - scene.left) / scene.plotWidth;
}

/**
 * Outlines a whole batch, or one job and the bars of its batches.
 * @param {Selection | null} selection
 */
function highlight(selection) {
  const path = paths.get(selection?.job ?? -1);
  const batches = new Set(path?.flat() ?? [selection?.batch]);
  for (const [element, { batch, job }] of view.subjects) {
    const belongs = selection !== null && batch >= 0 && batches.has(batch) &&
      (selection.job < 0 || job < 0 || job === selection.job);
    element.classList.toggle("highlighted", belongs);
  }
  svg.classList.toggle("traced", path !== undefined);
  view.link(path ?? []);
}

/** @param {MouseEvent} event */
function hover(event) {
  const time = view.from + shareAt(event) * view.span;
  const subject = event.target instanceof Element ? view.subjectAt(event.target, time) : undefined;
  tooltip.hidden = !subject;
  highlight(subject ?? selected);
  if (!subject) return;
  tooltip.replaceChildren();
  for (const line of subject.tip.split("\n")) append(tooltip, "div", line);
  const row = rows.get(keyOf(subject));
  const headers = row?.closest("table")?.rows[0].cells;
  if (row && headers) {
    const details = append(tooltip, "dl");
    // The tip already gives a job's name, or a batch's number, start and end.
    for (const cell of [...row.cells].slice(subject.job >= 0 ? 1 : 3)) {
      if (!cell.textContent) continue;
      append(details, "dt", headers[cell.cellIndex].textContent ?? "");
      append(details, "dd", cell.textContent);
    }
  }
  const page = document.documentElement;
  // At the left edge, the tooltip takes its natural width, which the next line needs.
  tooltip.style.left = "0";
  tooltip.style.left = `${Math.max(0, Math.min(event.clientX + 14, page.clientWidth - tooltip.offsetWidth - 8))}px`;
  const below = event.clientY + 18;
  const above = Math.max(0, event.clientY - tooltip.offsetHeight - 10);
  tooltip.style.top = `${below + tooltip.offsetHeight <= page.clientHeight ? below : above}px`;
}

/** @param {{from: number, to: number}[]} bars */
const extent = (bars) => bars.reduce(
  (all, bar) => ({ from: Math.min(all.from, bar.from), to: Math.max(all.to, bar.to) }), { from: Infinity, to: 0 });

/**
 * Zooms to the batch of a selection.
 * @param {Selection} selection
 */
function reveal(selection) {
  selected = selection;
  const path = paths.get(selection.job)?.flat();
  const bars = view.bars().filter((bar) => (path ?? [selection.batch]).includes(bar.batch));
  if (!bars.length) return;
  const withParts = extent(bars);
  // The batch machines are those with a setup or a whole batch; where jobs leave singly, there may be none.
  const machines = new Set(bars.filter((bar) => bar.job < 0).map((bar) => bar.machine));
  const own = machines.size && !path ? extent(bars.filter((bar) => machines.has(bar.machine))) : withParts;
  const length = own.to - own.from;
  // Parts may be made long before their batch runs. The view then shows only the batch itself.
  const { from, to } = withParts.to - withParts.from <= 8 * length ? withParts : { from: own.from - length, to: own.to + length };
  const zoom = view.bounded(scene.horizon / ((to - from) * 1.3));
  show((from + to - scene.horizon / zoom) / 2, zoom);
  // With many machines the chart is higher than the window.
  const lane = section.offsetHeight > innerHeight ? svg.querySelector(".highlighted") : null;
  (lane ?? section).scrollIntoView({ block: lane ? "center" : "nearest" });
}

/** @type {Record<string, (() => void) | undefined>} */
const keys = {
  "+": () => zoomBy(2),
  "=": () => zoomBy(2),
  "-": () => zoomBy(1 / 2),
  0: () => show(0, 1),
  ArrowLeft: () => show(view.from - view.span / 5),
  ArrowRight: () => show(view.from + view.span / 5),
};

zoomIn.addEventListener("click", () => zoomBy(2));
zoomOut.addEventListener("click", () => zoomBy(1 / 2));
zoomReset.addEventListener("click", () => {
  selected = null;
  show(0, 1);
});
position.addEventListener("input", () => show(position.valueAsNumber * (scene.horizon - view.span)));
svg.addEventListener("dblclick", (event) => zoomBy(3, shareAt(event)));
svg.addEventListener("wheel", (event) => {
  if (event.ctrlKey || event.metaKey) {
    event.preventDefault();
    zoomBy(2 ** Math.max(-0.5, Math.min(0.5, -event.deltaY / 100)), shareAt(event));
  } else if (view.zoom > 1 && Math.abs(event.deltaX) > Math.abs(event.deltaY)) {
    event.preventDefault();
    show(view.from + (event.deltaX / scene.plotWidth) * view.span);
  }
}, { passive: false });
svg.addEventListener("keydown", (event) => {
  const action = keys[event.key];
  if (action && !event.ctrlKey && !event.metaKey && !event.altKey) {
    event.preventDefault();
    action();
  }
});
svg.addEventListener("pointerdown", (event) => {
  drag = { share: shareAt(event), from: view.from };
  hover(event);
});
svg.addEventListener("pointermove", (event) => {
  if (drag && event.buttons === 1 && view.zoom > 1) {
    svg.setPointerCapture(event.pointerId);
    show(drag.from - (shareAt(event) - drag.share) * view.span);
  } else {
    drag = null;
    hover(event);
  }
});
svg.addEventListener("pointerleave", (event) => {
  if (event.pointerType === "touch") return;
  tooltip.hidden = true;
  highlight(selected);
});
addEventListener("scroll", () => (tooltip.hidden = true));
for (const body of document.querySelectorAll(".listing tbody")) {
  body.addEventListener("click", (event) => {
    const row = event.target instanceof Element && event.target.closest("tr");
    if (row && selectionOf(row).batch >= 0 && getSelection()?.isCollapsed) reveal(selectionOf(row));
  });
}

svg.tabIndex = 0;
document.body.classList.add("linked");
required(section, ".controls", HTMLElement).hidden = false;
show(0, 1);
