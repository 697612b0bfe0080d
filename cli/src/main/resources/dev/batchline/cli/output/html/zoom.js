
// Zooming, moving and hovering over the chart that chart.js draws.
const section = document.getElementById("schedule");
const tip = document.getElementById("tip");
const position = document.getElementById("position");
const [zoomIn, zoomOut, zoomReset] = ["in", "out", "reset"].map((name) => document.getElementById(`zoom-${name}`));
const work = data.lanes.filter((lane) => lane.kind === "machine").flatMap((lane) => lane.marks);
const shortest = work.reduce((least, { start, end }) => (end > start ? Math.min(least, end - start) : least), Infinity);
const leastSpan = Math.max(data.horizon / 1e9, Math.min(data.horizon / 8, shortest * 4));
const rowsBy = (table, key) => new Map([...document.querySelectorAll(`#${table} tbody tr`)].map((row) => [Number(row.dataset[key]), row]));
const batchRows = rowsBy("batches", "batch");
const jobRows = rowsBy("jobs", "job");
let chosen = null;
let drag = null;

const boundedSpan = (span) => Math.min(data.horizon, Math.max(leastSpan, span));

function show(from, span) {
  view.span = boundedSpan(span);
  const slack = data.horizon - view.span;
  view.from = Math.max(0, Math.min(slack, from));
  section.classList.toggle("zoomed", slack > 0);
  position.hidden = zoomOut.disabled = zoomReset.disabled = slack === 0;
  position.value = slack ? view.from / slack : 0;
  zoomIn.disabled = view.span === leastSpan;
  tip.hidden = true;
  draw();
  light(chosen);
}

// Keeps the time at this share of the plot's width where it is.
function zoom(factor, share = 0.5) {
  const span = boundedSpan(view.span / factor);
  show(view.from + (view.span - span) * share, span);
}

function shareAt(event) {
  const box = svg.getBoundingClientRect();
  return (((event.clientX - box.left) / box.width) * data.width - data.left) / data.plotWidth;
}

// Outlines a whole batch, or one job and the batch's own bars.
function light(subject) {
  for (const element of plot.children) {
    const mark = element.mark;
    const lit = subject && mark && mark.batch >= 0 && mark.batch === subject.batch &&
      (subject.job < 0 || mark.job < 0 || mark.job === subject.job);
    element.classList.toggle("lit", Boolean(lit));
  }
}

function append(parent, tag, text = "") {
  const element = parent.appendChild(document.createElement(tag));
  element.textContent = text;
  return element;
}

function markUnder(event) {
  const { mark, lane } = event.target;
  if (!lane) return mark;
  const time = view.from + shareAt(event) * view.span;
  if (lane.kind !== "overdue") return lane.marks.find((bar) => bar.end >= time);
  const count = lane.marks.filter((bar) => bar.start < time && time < bar.end).length;
  return { batch: -1, job: -1, tip: `${count} overdue at this time` };
}

function hover(event) {
  const mark = markUnder(event);
  tip.hidden = !mark;
  light(mark ?? chosen);
  if (!mark) return;
  tip.replaceChildren();
  for (const line of mark.tip.split("\n")) append(tip, "div", line);
  const row = mark.job >= 0 ? jobRows.get(mark.job) : batchRows.get(mark.batch);
  if (row) {
    const headers = row.closest("table").tHead.rows[0].cells;
    const details = append(tip, "dl");
    // The first line has said what the row's first cell says, and the second a batch's times.
    for (const cell of [...row.cells].slice(mark.job >= 0 ? 1 : 3)) {
      if (!cell.textContent) continue;
      append(details, "dt", headers[cell.cellIndex].textContent);
      append(details, "dd", cell.textContent);
    }
  }
  const page = document.documentElement;
  tip.style.left = "0";
  tip.style.left = `${Math.max(0, Math.min(event.clientX + 14, page.clientWidth - tip.offsetWidth - 8))}px`;
  const below = event.clientY + 18;
  tip.style.top = `${below + tip.offsetHeight <= page.clientHeight ? below : Math.max(0, event.clientY - tip.offsetHeight - 10)}px`;
}

const extent = (marks) => marks.reduce(
  ([from, to], mark) => [Math.min(from, mark.start), Math.max(to, mark.end)], [Infinity, 0]);

function reveal(row) {
  chosen = { batch: Number(row.dataset.batch), job: Number(row.dataset.job) };
  const marks = work.filter((mark) => mark.batch === chosen.batch);
  const whole = extent(marks);
  const own = extent(marks.filter((mark) => mark.job < 0));
  // Behind a backlog, parts are made so long before their batch that both cannot be read at once.
  const [from, to] = whole[1] - whole[0] <= 8 * (own[1] - own[0]) ? whole : [2 * own[0] - own[1], 2 * own[1] - own[0]];
  const span = boundedSpan((to - from) * 1.3);
  show((from + to - span) / 2, span);
  section.scrollIntoView({ block: "nearest" });
}

zoomIn.addEventListener("click", () => zoom(2));
zoomOut.addEventListener("click", () => zoom(1 / 2));
zoomReset.addEventListener("click", () => {
  chosen = null;
  show(0, data.horizon);
});
position.addEventListener("input", () => show(position.value * (data.horizon - view.span), view.span));
svg.addEventListener("dblclick", (event) => zoom(3, shareAt(event)));
svg.addEventListener("wheel", (event) => {
  if (event.ctrlKey || event.metaKey) {
    event.preventDefault();
    zoom(2 ** Math.max(-0.5, Math.min(0.5, -event.deltaY / 100)), shareAt(event));
  } else if (view.span < data.horizon && Math.abs(event.deltaX) > Math.abs(event.deltaY)) {
    event.preventDefault();
    show(view.from + (event.deltaX / data.plotWidth) * view.span, view.span);
  }
}, { passive: false });
svg.addEventListener("keydown", (event) => {
  const pan = (share) => () => show(view.from + view.span * share, view.span);
  const action = {
    "+": () => zoom(2), "=": () => zoom(2), "-": () => zoom(1 / 2), 0: () => show(0, data.horizon),
    ArrowLeft: pan(-0.2), ArrowRight: pan(0.2),
  }[event.key];
  if (action && !event.ctrlKey && !event.metaKey && !event.altKey) {
    event.preventDefault();
    action();
  }
});
svg.addEventListener("pointerdown", (event) => {
  drag = { share: shareAt(event), from: view.from };
  hover(event);
});
svg.addEventListener("pointermove", (event) => {
  if (drag && event.buttons === 1 && view.span < data.horizon) {
    svg.setPointerCapture(event.pointerId);
    show(drag.from - (shareAt(event) - drag.share) * view.span, view.span);
  } else {
    drag = null;
    hover(event);
  }
});
svg.addEventListener("pointerleave", (event) => {
  if (event.pointerType === "touch") return;
  tip.hidden = true;
  light(chosen);
});
addEventListener("scroll", () => (tip.hidden = true));
for (const body of document.querySelectorAll(".listing tbody")) {
  body.addEventListener("click", (event) => {
    const row = event.target.closest("tr");
    if (row && getSelection().isCollapsed) reveal(row);
  });
}

svg.tabIndex = 0;
document.body.classList.add("linked");
section.querySelector(".controls").hidden = false;
show(0, data.horizon);
