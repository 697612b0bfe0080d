// Dragging an order, from the chart or the list to either.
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
  if (sequence.named(drop.before)?.frozen) return "These orders are frozen";
  return drop.machine && !sequence.machinesFor(order).includes(drop.machine) ? `It cannot run on ${drop.machine}` : "";
}

/**
 * Follows the pointer from a press on an order, and moves the order where it is let go.
 * @param {PointerEvent} press
 * @param {Order} order
 */
export function drag(press, order) {
  if (press.button !== 0 || order.frozen) return;
  const listening = new AbortController();
  const { signal } = listening;
  const mark = element("#drop-mark");
  let { clientX: x, clientY: y } = press;

  const target = () => targets.find(({ scroller }) => {
    const box = scroller.getBoundingClientRect();
    return x >= box.left && x <= box.right && y >= box.top - EDGE && y <= box.bottom + EDGE;
  });
  const follow = () => {
    if (signal.aborted) return;
    const over = target();
    if (over) {
      const box = over.scroller.getBoundingClientRect();
      over.scroller.scrollTop += (Math.max(0, y - box.bottom + EDGE) - Math.max(0, box.top + EDGE - y)) / 3;
    }
    const drop = over?.dropAt(x, y);
    const refusal = drop ? whyNot(order, drop) : "Let go here to cancel";
    mark.hidden = Boolean(refusal);
    if (drop) {
      const { left, top, width, height } = drop.mark;
      Object.assign(mark.style, { left: `${left}px`, top: `${top}px`, width: `${width}px`, height: `${height}px` });
    }
    const place = `${drop?.before ? `Before ${titleOf(sequence.named(drop.before) ?? order)}` : "Last"}${drop?.machine ? ` on ${drop.machine}` : ""}`;
    showTip(`${titleOf(order)}\n${refusal || (drop?.before === order.id ? "Where it is" : place)}`, x, y);
    requestAnimationFrame(follow);
  };
  const end = () => {
    listening.abort();
    dragging = false;
    mark.hidden = true;
    showTip("");
  };

  addEventListener("pointermove", (event) => {
    ({ clientX: x, clientY: y } = event);
    if (!dragging && Math.hypot(x - press.clientX, y - press.clientY) > SLACK) {
      dragging = true;
      // The cursor is then the grip's everywhere. To set it on the chart would restyle every bar.
      element("#grip").setPointerCapture(event.pointerId);
      follow();
    }
  }, { signal });
  addEventListener("pointerup", () => {
    const drop = dragging ? target()?.dropAt(x, y) : undefined;
    end();
    if (drop && !whyNot(order, drop)) sequence.moveTo(sequence.named(order.id) ?? order, drop);
  }, { signal });
  addEventListener("pointercancel", end, { signal });
  addEventListener("keydown", (event) => event.key === "Escape" && end(), { signal });
}
