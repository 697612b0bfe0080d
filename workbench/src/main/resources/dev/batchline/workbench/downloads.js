// The dialog of downloads.
import { refuse, request } from "./api.js";
import { button, element, find, make } from "./elements.js";

/**
 * @typedef {{name: string, purpose: string}} Item
 * @typedef {{reports: Item[], inputs: Item[], archive: string, command: string}} Offer
 */

const command = element("#command");
const copy = button("#copy", () => navigator.clipboard.writeText(command.textContent ?? "").then(
  () => (copy.textContent = "Copied"),
  () => getSelection()?.selectAllChildren(command),
));

/** @param {string} name */
const address = (name) => `download?name=${encodeURIComponent(name)}`;

/** @param {Item} item */
const entry = ({ name, purpose }) => make("li", {}, make("a", { href: address(name), download: name }, name), make("small", {}, purpose));

export async function showDownloads() {
  try {
    /** @type {Offer} */
    const offer = await request("downloads");
    element("#reports").replaceChildren(...offer.reports.map(entry));
    element("#inputs").replaceChildren(...offer.inputs.map(entry));
    find("#archive", HTMLAnchorElement).href = address(offer.archive);
    // A line breaks between options, and not at their hyphens.
    command.replaceChildren(...offer.command.split(/(?<= )(?=--)/).map((part) => make("span", {}, part)));
    copy.textContent = "Copy the command";
    find("#downloads", HTMLDialogElement).showModal();
  } catch (error) {
    refuse(error);
  }
}
