// Shows the plan of one point of a trade-off, chosen in the plot, in the table or by key.
import { required } from "./dom.js";

const curve = required(document, "#curve", HTMLElement);
const plot = required(curve, "svg", SVGSVGElement);
const list = required(curve, ".scroll", HTMLElement);
const dots = [.../** @type {NodeListOf<SVGAElement>} */ (plot.querySelectorAll("a[href]"))];
const rows = [...required(curve, "tbody", HTMLTableSectionElement).rows];
const plans = [...document.querySelectorAll(".point")];
let chosen = 0;

/** @param {number} index */
function choose(index) {
  chosen = Math.max(0, Math.min(plans.length - 1, index));
  plans.forEach((plan, at) => {
    plan.classList.toggle("chosen", at === chosen);
    rows[at].classList.toggle("chosen", at === chosen);
    // The plot is one stop for the Tab key, however many points it has.
    dots[at].tabIndex = at === chosen ? 0 : -1;
    if (at === chosen) dots[at].setAttribute("aria-current", "true");
    else dots[at].removeAttribute("aria-current");
  });
  list.scrollTop = rows[chosen].offsetTop - list.clientHeight / 2;
}

/** @param {number} index */
function pick(index) {
  choose(index);
  dots[chosen].focus({ preventScroll: true });
  history.replaceState(null, "", `#${plans[chosen].id}`);
}

/** @type {Record<string, number | undefined>} */
const steps = { ArrowLeft: -1, ArrowUp: -1, ArrowRight: 1, ArrowDown: 1, PageUp: -10, PageDown: 10, Home: -Infinity, End: Infinity };

curve.addEventListener("keydown", (event) => {
  const step = steps[event.key];
  if (step && !event.ctrlKey && !event.metaKey && !event.altKey) {
    event.preventDefault();
    pick(chosen + step);
  }
});
plans.forEach((_, at) => {
  required(rows[at], "a", HTMLAnchorElement).tabIndex = -1;
  for (const element of [dots[at], rows[at]]) {
    element.addEventListener("click", (event) => {
      event.preventDefault();
      pick(at);
    });
  }
});

/** Shows the point that the address names, or else the last, which is the best in the objective. */
function followAddress() {
  const named = plans.findIndex((plan) => `#${plan.id}` === location.hash);
  choose(named < 0 ? Infinity : named);
}

addEventListener("hashchange", followAddress);
required(curve, "#how", HTMLElement).hidden = false;
followAddress();
