// Dragging an order, from the chart or the list to either.
import { refuse } from "./api.js";
import { element, showTip } from "./elements.js";
import { sequence, titleOf } from "./sequence.js";

/**
 * @typedef {import("./api.js").Order} Order
 * @typedef {import("./sequence.js").Place & {mark: DOMRect}} Drop The mark is where to show it.
 * @typedef {{scroller: HTMLElement, dropAt: (x: number, y: number) => Drop | undefined}} Target
 */

/** A press that moves less than this many pixels is a click. */
const SLACK = 4;
/** Within this many pixels of a target's edge, it scrolls. */
const EDGE = 28;

/** @type {Target[]} */
export const targets = [];

let dragging = false;
export const isDragging = () => dragging;

/**
 * @param {Order} order
 * @param {Drop} drop
 */
function whyNot(order, drop) {
  if (sequence.named(drop.before)?.frozen) return "This work is frozen";
  return drop.machine && !sequence.machinesFor(order).includes(drop.machine) ? `It cannot run on ${drop.machine}` : "";
}

/**
 * Shows where something would go, as a line or else as an area. With no place, it hides the mark.
 * @param {DOMRect} [place]
 */
export function showMark(place, area = false) {
  const mark = element("#drop-mark");
  mark.hidden = !place;
  mark.classList.toggle("area", area);
  if (place) Object.assign(mark.style, { left: `${place.left}px`, top: `${place.top}px`, width: `${place.width}px`, height: `${place.height}px` });
}

/**
 * Follows the pointer from a press, frame by frame, until it is let go or Escape is pressed.
 * @param {PointerEvent} press
 * @param {(x: number, y: number) => void} show
 * @param {(x: number, y: number) => void} drop
 */
export function follow(press, show, drop) {
  if (press.button !== 0) return;
  const listening = new AbortController();
  const { signal } = listening;
  let { clientX: x, clientY: y } = press;
  const frame = () => {
    if (signal.aborted) return;
    show(x, y);
    requestAnimationFrame(frame);
  };
  const end = () => {
    listening.abort();
    dragging = false;
    showMark();
    showTip("");
  };

  addEventListener("pointermove", (event) => {
    ({ clientX: x, clientY: y } = event);
    if (!dragging && Math.hypot(x - press.clientX, y - press.clientY) > SLACK) {
      dragging = true;
      // The cursor is then the grip's everywhere. To set it on the chart would restyle every bar.
      element("#grip").setPointerCapture(event.pointerId);
      frame();
    }
  }, { signal });
  addEventListener("pointerup", () => {
    const moved = dragging;
    end();
    if (moved) drop(x, y);
  }, { signal });
  addEventListener("pointercancel", end, { signal });
  addEventListener("keydown", (event) => event.key === "Escape" && end(), { signal });
}

/**
 * @param {number} x
 * @param {number} y
 */
const targetAt = (x, y) => targets.find(({ scroller }) => {
  const box = scroller.getBoundingClientRect();
  return x >= box.left && x <= box.right && y >= box.top - EDGE && y <= box.bottom + EDGE;
});

/**
 * Follows the pointer from a press on an order, and moves the order where it is let go.
 * @param {PointerEvent} press
 * @param {Order} order
 */
export function drag(press, order) {
  if (order.frozen) return;
  follow(press, (x, y) => {
    const over = targetAt(x, y);
    if (over) {
      const box = over.scroller.getBoundingClientRect();
      over.scroller.scrollTop += (Math.max(0, y - box.bottom + EDGE) - Math.max(0, box.top + EDGE - y)) / 3;
    }
    const drop = over?.dropAt(x, y);
    const refusal = drop ? whyNot(order, drop) : "Let go here to cancel";
    showMark(refusal ? undefined : drop?.mark, drop?.joins);
    const other = sequence.named(drop?.before);
    const stays = other === order && (drop?.joins || !sequence.sharesBatch(order));
    const place = `${other ? `${drop?.joins ? "In one batch with" : "Before"} ${titleOf(other)}` : "Last"}${drop?.machine ? ` on ${drop.machine}` : ""}`;
    showTip(`${titleOf(order)}\n${refusal || (stays ? "Where it is" : place)}`, x, y);
  }, (x, y) => {
    const drop = targetAt(x, y)?.dropAt(x, y);
    if (drop && whyNot(order, drop)) refuse(`${titleOf(order)} stays where it is. ${whyNot(order, drop)}.`);
    else if (drop) sequence.moveTo(sequence.named(order.id) ?? order, drop);
  });
}
