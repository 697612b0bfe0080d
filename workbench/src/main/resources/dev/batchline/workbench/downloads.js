// The dialog of downloads.
import { refuse, request } from "./api.js";
import { button, element, find, make } from "./elements.js";

/**
 * @typedef {{name: string, purpose: string}} Item
 * @typedef {{reports: Item[], inputs: Item[], archive: string, command: string}} Offer
 */

const dialog = find("#downloads", HTMLDialogElement);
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
    command.textContent = offer.command;
    element("#repeat").hidden = copy.hidden = !offer.command;
    copy.textContent = "Copy the command";
    if (!dialog.open) dialog.showModal();
  } catch (error) {
    dialog.close();
    refuse(error);
  }
}

/** A search may end, or another tab change the work, while the dialog is open. */
export const followPlan = () => dialog.open && showDownloads();
