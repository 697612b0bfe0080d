// The trade-off curve, on which each point is a plan that can be picked.
import { send } from "./api.js";
import { button, count, draw, element, find } from "./elements.js";

/** The plot's edges, within the view box that index.html gives. */
const [LEFT, RIGHT, TOP, BOTTOM] = [70, 505, 22, 116];

const svg = find("#curve", SVGSVGElement);
const against = find("#against", HTMLSelectElement);
const list = find("#points", HTMLSelectElement);
const findCurve = button("#find-curve", () => send({ kind: "tradeoff", against: against.value }));

/** @param {number} point */
const pick = (point) => send({ kind: "pick", point });

/**
 * Returns a function that maps the range of some numbers to that between two pixels.
 * @param {string[]} numbers
 * @param {number} from
 * @param {number} to
 */
function scale(numbers, from, to) {
  const [least, most] = [Math.min(...numbers.map(Number)), Math.max(...numbers.map(Number))];
  return (/** @type {string} */ number) => from + (to - from) * (most > least ? (Number(number) - least) / (most - least) : 0.5);
}

/** @param {import("./api.js").Curve} curve */
function plot({ objective, against: second, points }) {
  const x = scale(points.map((point) => point.against), LEFT + 12, RIGHT);
  const y = scale(points.map((point) => point.value), BOTTOM - 8, TOP);
  draw(svg, "path", { d: `M${LEFT} ${TOP - 6}V${BOTTOM}H${RIGHT + 10}` });
  draw(svg, "text", { x: LEFT, y: 10 }, objective);
  draw(svg, "text", { class: "middle", x: (LEFT + RIGHT) / 2, y: BOTTOM + (points.length > 1 ? 15 : 29) }, second);
  for (const end of new Set([points[0], points[points.length - 1]])) {
    draw(svg, "text", { class: "end", x: LEFT - 6, y: y(end.value) + 4 }, end.value);
    draw(svg, "text", { class: "middle", x: x(end.against), y: BOTTOM + 15 }, end.against);
  }
  draw(svg, "path", { d: `M${points.map((point) => `${x(point.against)} ${y(point.value)}`).join("L")}` });
  points.forEach((point, at) => {
    const dot = draw(svg, "circle", { class: point.shown ? "shown" : "", cx: x(point.against), cy: y(point.value), r: points.length > 50 ? 3 : 5 });
    draw(dot, "title", {}, list.options[at].text);
    dot.addEventListener("click", () => pick(at));
  });
}

/** @param {import("./api.js").State} state */
export function showCurve({ curve, plan, objectives }) {
  const objective = plan?.figures[0]?.label;
  const chosen = against.value || "batch-count";
  const others = objectives.filter(({ name }) => name !== objective && plan?.metrics.some(({ label }) => label === name));
  against.replaceChildren(...others.map(({ name }) => new Option(name, name, false, name === chosen)));
  findCurve.disabled = !objective;
  const points = curve?.points ?? [];
  list.hidden = points.length === 0;
  list.replaceChildren(...points.map((point) => new Option(`${curve?.against} ${point.against}: ${curve?.objective} ${point.value}`)));
  list.selectedIndex = points.findIndex((point) => point.shown);
  element("#curve-note").textContent = !curve
    ? "What would one batch fewer cost? The curve holds the plans that no other betters in both figures."
    : curve.proved && points.length === 1
      ? "One plan is the best in both figures, so there is nothing to trade."
      : `${count(points.length, "plan")}, ${curve.proved ? "proved complete" : "and better ones may exist"}. The one you pick stays until the next edit.`;
  svg.replaceChildren();
  if (curve && points.length > 0) plot(curve);
}

list.addEventListener("change", () => pick(list.selectedIndex));
