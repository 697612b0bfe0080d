// Finding and making elements. Text always enters as text.
import { required } from "../io/output/html/dom.js";

/**
 * @template {Element} T
 * @param {string} selector
 * @param {new () => T} type
 */
export const find = (selector, type) => required(document, selector, type);

/** @param {string} selector */
export const element = (selector) => find(selector, HTMLElement);

/**
 * @param {string} selector
 * @param {() => unknown} action
 */
export function button(selector, action) {
  const found = find(selector, HTMLButtonElement);
  found.addEventListener("click", () => action());
  return found;
}

/**
 * @template {keyof HTMLElementTagNameMap} T
 * @param {T} tag
 * @param {Partial<HTMLElementTagNameMap[T]>} properties
 * @param {(Node | string)[]} children
 * @returns {HTMLElementTagNameMap[T]}
 */
export function make(tag, properties = {}, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

/**
 * Appends a shape to an SVG element.
 * @param {Element} parent
 * @param {string} tag
 * @param {Record<string, string | number>} attributes
 */
export function draw(parent, tag, attributes, text = "") {
  const shape = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) shape.setAttribute(name, String(value));
  if (text) shape.textContent = text;
  return parent.appendChild(shape);
}

/**
 * Returns a control under its label.
 * @param {string} label
 * @param {Node[]} controls
 */
export const labelled = (label, ...controls) =>
  make("label", { className: "field" }, make("span", { title: label }, label), ...controls);

/**
 * @param {number} number
 * @param {string} noun
 */
export const count = (number, noun) => `${number.toLocaleString("en")} ${noun}${number === 1 ? "" : "s"}`;

/**
 * Returns a figure's difference from the plan before, in which less is better.
 * @param {string} change
 */
export function difference(change) {
  if (!change) return "";
  const kind = change === "0" ? "" : change.startsWith("-") ? "better" : "worse";
  return make("span", { className: `difference ${kind}`, title: "Against the plan before" }, kind ? change.replace("-", "−") : "±0");
}

/**
 * Calls back with the files that are chosen, even the same ones twice.
 * @param {HTMLInputElement} input
 * @param {(files: File[]) => unknown} action
 */
export function onFiles(input, action) {
  input.addEventListener("change", () => {
    const files = [...(input.files ?? [])];
    if (files.length > 0) action(files);
    input.value = "";
  });
}

/**
 * Shows text beside the pointer, or with "" hides it.
 * @param {string} text
 */
export function showTip(text, x = 0, y = 0) {
  const tip = element("#tip");
  tip.hidden = !text;
  if (!text) return;
  tip.textContent = text;
  tip.style.left = "0";
  tip.style.left = `${Math.max(0, Math.min(x + 14, innerWidth - tip.offsetWidth - 8))}px`;
  tip.style.top = `${y + 18 + tip.offsetHeight <= innerHeight ? y + 18 : y - tip.offsetHeight - 10}px`;
}
