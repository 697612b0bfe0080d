// Draws what the reports' chart has besides its bars, fitted to the width that the page has for it.
import { draw, find } from "./elements.js";

/** @param {string} text A path or a transform, whose first two numbers are its place. */
export const placeOf = (text) => (text.match(/-?[\d.]+/g) ?? []).map(Number);

/**
 * Draws the lanes' names and backgrounds, and apart from them the legend, which must not scroll.
 * @param {import("./api.js").Drawing} frame
 * @param {(x: number) => number} fit
 * @param {number} top where the lanes begin
 * @returns {number} where they end
 */
export function drawFrame(frame, fit, top) {
  const [axis, lanes] = ["#axis", "#chart"].map((svg) => find(`${svg} .frame`, SVGGElement));
  const legend = find("#legend", SVGSVGElement);
  const swatch = frame.boxes.find(({ style }) => style.includes("swatch"));
  const legendTop = Number(swatch?.y) - 6;
  for (const group of [axis, lanes, legend]) group.replaceChildren();
  /** @param {number} y */
  const groupAt = (y) => (y < top ? axis : y < legendTop ? lanes : legend);

  for (const { style, x, y, width, height } of frame.boxes) {
    const group = groupAt(Number(y));
    const across = group === legend ? { x, width } : { x: fit(Number(x)), width: fit(Number(x) + Number(width)) - fit(Number(x)) };
    draw(group, "rect", { class: style, y, height, ...across });
  }
  for (const { style, path } of frame.outlines) draw(groupAt(placeOf(path)[1]), "path", { class: style, d: path });
  for (const { style, transform, text } of frame.texts) {
    const [x, y] = placeOf(transform);
    const group = groupAt(y);
    draw(group, "text", { class: style, x: group === legend ? x : fit(x), y }, text);
  }
  const box = legend.getBBox();
  legend.setAttribute("viewBox", `${box.x - 1} ${legendTop} ${box.width + 2} ${box.height + 10}`);
  legend.style.height = `${box.height + 10}px`;
  return legendTop - 12;
}
