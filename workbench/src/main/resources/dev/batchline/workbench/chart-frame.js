// Draws what the reports' chart has besides its bars, fitted to the width that the page has for it.
import { draw, find } from "./elements.js";

/**
 * @param {import("./api.js").Drawing} drawing
 * @param {(y: number) => Element} groupAt
 * @param {(x: number) => number} fit
 */
function drawAll({ boxes, outlines, texts }, groupAt, fit) {
  for (const { style, x, y, width, height } of boxes) draw(groupAt(y), "rect", { class: style, x: fit(x), y, width: fit(x + width) - fit(x), height });
  for (const { style, x, y, path } of outlines) draw(groupAt(y), "path", { class: style, d: `M${fit(x)} ${y}${path}` });
  for (const { style, x, y, text } of texts) draw(groupAt(y), "text", { class: style, x: fit(x), y }, text);
}

/**
 * Draws the lanes' names and backgrounds, and apart from them the legend, which must not scroll.
 * @param {import("./api.js").Chart} chart
 * @param {(x: number) => number} fit
 */
export function drawFrame(chart, fit) {
  const [axis, lanes] = ["#axis", "#chart"].map((svg) => find(`${svg} .frame`, SVGGElement));
  const legend = find("#legend", SVGSVGElement);
  for (const group of [axis, lanes, legend]) group.replaceChildren();
  drawAll(chart.frame, (y) => (y < chart.top ? axis : lanes), fit);
  drawAll(chart.legend, () => legend, (x) => x);
  const box = legend.getBBox();
  legend.setAttribute("viewBox", `${box.x - 1} ${box.y - 5} ${box.width + 2} ${box.height + 10}`);
  legend.style.height = `${box.height + 10}px`;
}
