// Starts the page: its three screens, the header and the keys that work anywhere.
import { listeners, send, watch } from "./api.js";
import { followPlan, showDownloads } from "./downloads.js";
import { button, count, element, find } from "./elements.js";
import { showFiles, showSaved } from "./files.js";
import { showActivity, showPlan } from "./plan.js";
import { showReading } from "./reading.js";
import { showPlans } from "./plans.js";
import { showQuote } from "./rush.js";
import { inWords } from "./shop-fields.js";
import { showMachines, showShop } from "./shop-form.js";

const message = element("#message");
const undo = button("#undo", () => send({ kind: "undo" }));
const redo = button("#redo", () => send({ kind: "redo" }));
const download = button("#show-downloads", showDownloads);
const keys = find("#keys", HTMLDialogElement);
/** @type {import("./api.js").State | undefined} */
let shown;
/** The last refusal, which a new state must not wipe out before it has been read. */
let refusal = "";

/**
 * @param {string} text
 * @param {boolean} bad
 */
function say(text, bad) {
  message.hidden = !text;
  message.classList.toggle("bad", bad);
  element("#message span").textContent = inWords(text);
}

/** @param {string} file The one that the command line named. */
async function offerToResume(file) {
  const saved = await showSaved();
  if (message.hidden && !shown?.undo && !shown?.change.startsWith("Resumed") && saved.some(({ title }) => file.startsWith(title))) {
    say(`There is saved work on ${file}. You can resume it under Orders.`, false);
  }
}

function showScreen() {
  if (!shown) return;
  const plannable = Boolean(shown.plan ?? shown.activity);
  const wanted = ["#orders", "#shop"].includes(location.hash) ? location.hash : "#plan";
  const screen = wanted === "#plan" && !plannable ? "#orders" : wanted;
  const left = document.querySelector(`main:not([hidden], ${screen}-screen)`);
  for (const link of document.querySelectorAll("nav a")) {
    const target = link.getAttribute("href");
    element(`${target}-screen`).hidden = target !== screen;
    link.ariaCurrent = target === screen ? "page" : null;
    link.ariaDisabled = target === "#plan" && !plannable ? "true" : null;
  }
  // The chart and the list are laid out for their size, which they have only while on show.
  if (screen === "#plan") showPlan(shown);
  if (screen === "#shop") showMachines();
  if (screen === "#orders") showSaved();
  // The focus would otherwise be lost with the screen that held it.
  if (left && !document.activeElement?.closest("header")) element(screen === "#plan" ? "#list" : `nav [href="${screen}"]`).focus();
}

listeners.refusal = (text) => say(refusal = text, true);
listeners.activity = showActivity;
listeners.state = (state) => {
  if (!shown && state.file) offerToResume(state.file);
  shown = state;
  document.title = state.file ? `${state.file} – Batchline` : "Batchline";
  element("#file-name").textContent =
    [state.file, state.plan && count(new Set(state.plan.orders.map(({ name }) => name)).size, "order"), state.plan?.unit && `times in ${state.plan.unit}`].filter(Boolean).join(" · ");
  undo.disabled = !state.undo;
  redo.disabled = !state.redo;
  undo.title = state.undo && `Undo: ${state.undo}`;
  redo.title = state.redo && `Redo: ${state.redo}`;
  download.disabled = !state.plan;
  say(refusal || state.saveFault || state.notice, Boolean(refusal || state.saveFault) || state.refused);
  showFiles(state);
  showReading(state);
  showShop(state);
  showScreen();
  showPlans(state);
  showQuote(state);
  followPlan();
};

button("#message button", () => listeners.refusal(""));
button("#show-keys", () => keys.showModal());
for (const close of document.querySelectorAll("dialog .close")) {
  close.addEventListener("click", () => close.closest("dialog")?.close());
}
addEventListener("hashchange", showScreen);
// Another tab may have changed the work.
addEventListener("focus", watch);
addEventListener("keydown", (event) => {
  const typing = event.target instanceof Element && event.target.matches("textarea, [type=text], [type=search]");
  const key = event.key.toLowerCase();
  if (key === "escape") listeners.refusal("");
  if (typing || document.querySelector("dialog[open]")) return;
  if (key === "?") keys.showModal();
  if ((event.ctrlKey || event.metaKey) && (key === "z" || key === "y")) {
    event.preventDefault();
    send({ kind: key === "y" || event.shiftKey ? "redo" : "undo" });
  }
});

watch();
