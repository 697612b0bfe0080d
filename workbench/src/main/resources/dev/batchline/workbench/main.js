// Starts the page: its three screens, the header and the keys that work anywhere.
import { listeners, send, watch } from "./api.js";
import { showDownloads } from "./downloads.js";
import { button, count, element, find } from "./elements.js";
import "./files.js";
import { showActivity, showPlan } from "./plan.js";
import { showReading } from "./reading.js";
import { showShop } from "./shop-form.js";

const message = element("#message");
const undo = button("#undo", () => send({ kind: "undo" }));
const redo = button("#redo", () => send({ kind: "redo" }));
const download = button("#show-downloads", showDownloads);
const keys = find("#keys", HTMLDialogElement);
/** @type {import("./api.js").State | undefined} */
let shown;

/**
 * @param {string} text
 * @param {boolean} bad
 */
function say(text, bad) {
  message.hidden = !text;
  message.classList.toggle("bad", bad);
  element("#message span").textContent = text;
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
  // The focus would otherwise be lost with the screen that held it.
  if (left && !document.activeElement?.closest("header")) element(screen === "#plan" ? "#list" : `nav [href="${screen}"]`).focus();
}

listeners.refusal = (text) => say(text, true);
listeners.activity = showActivity;
listeners.state = (state) => {
  shown = state;
  document.title = state.file ? `${state.file} – Batchline` : "Batchline";
  element("#file-name").textContent =
    [state.file, state.plan && count(state.plan.orders.length, "order"), state.plan?.unit && `times in ${state.plan.unit}`].filter(Boolean).join(" · ");
  undo.disabled = !state.undo;
  redo.disabled = !state.redo;
  undo.title = state.undo && `Undo: ${state.undo}`;
  redo.title = state.redo && `Redo: ${state.redo}`;
  download.disabled = !state.plan;
  say(state.notice, false);
  showReading(state);
  showShop(state);
  showScreen();
};

button("#message button", () => say("", false));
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
  if (key === "escape") say("", false);
  if (typing || document.querySelector("dialog[open]")) return;
  if (key === "?") keys.showModal();
  if ((event.ctrlKey || event.metaKey) && (key === "z" || key === "y")) {
    event.preventDefault();
    send({ kind: key === "y" || event.shiftKey ? "redo" : "undo" });
  }
});

watch();
