// Draws any stretch of the plan, by the rules of Picture.java. Only what is in view becomes an
// element, so the cost of a redraw does not grow with the plan. Text enters as text, never as markup.
"use strict";
const data = JSON.parse(document.getElementById("chart-data").textContent);
const markOf = ([kind, start, end, batch, job, label, brief, tip, ...notes]) => (
  { kind, start, end, batch, job, label, brief, tip, notes });
for (const lane of data.lanes) {
  lane.marks = lane.marks.map(markOf);
  lane.joined = lane.joined.map(markOf);
}
const svg = document.querySelector(".chart");
const plot = svg.querySelector(".plot");
const right = data.left + data.plotWidth;
const view = { from: 0, span: data.horizon };
const ruler = document.createElement("canvas").getContext("2d");
ruler.font = `11px ${getComputedStyle(svg).fontFamily}`;

const xOf = (time) => data.left + ((time - view.from) / view.span) * data.plotWidth;
const clampedX = (time) => Math.min(right, Math.max(data.left, xOf(time)));
const widthOf = (text) => ruler.measureText(text).width;

function add(tag, style, attributes, mark) {
  const element = document.createElementNS(svg.namespaceURI, tag);
  element.setAttribute("class", style);
  for (const name in attributes) element.setAttribute(name, attributes[name]);
  element.mark = mark;
  return plot.appendChild(element);
}

function write(style, x, y, text, turn = "") {
  if (text) add("text", style, { transform: `translate(${x} ${y})${turn}` }).textContent = text;
}

// Cuts out as much of the middle as is needed; gives up below six characters.
function fit(text, room) {
  if (widthOf(text) <= room) return text;
  const points = [...text];
  for (let half = Math.min(points.length - 1, room / 3) >> 1; half >= 3; half--) {
    const cut = `${points.slice(0, half).join("")}\u2026${points.slice(-half).join("")}`;
    if (widthOf(cut) <= room) return cut;
  }
  return "";
}

function ticksInView() {
  const to = view.from + view.span;
  if (data.calendar.length) {
    const most = (data.plotWidth / data.spacing) * (data.horizon / view.span);
    const level = data.calendar.filter((ticks) => ticks.length <= most).pop();
    return level.filter(([time], at) => time <= to && (level[at + 1]?.[0] ?? Infinity) > view.from);
  }
  const least = (view.span / data.plotWidth) * (data.spacing + 3 * Math.max(0, Math.log10(to)));
  const power = 10 ** Math.floor(Math.log10(least));
  const step = power * [2, 5, 10].find((factor) => least <= factor * power);
  const ticks = [];
  for (let count = Math.ceil(view.from / step); count * step <= to; count++) {
    ticks.push([count * step, String(Number((count * step).toPrecision(15))), ""]);
  }
  return ticks;
}

function drawAxis() {
  const ticks = ticksInView();
  let free = 0;
  let contextFree = 0;
  let shown = "";
  ticks.forEach(([time, label, context], at) => {
    const x = clampedX(time);
    const turn = context !== shown && x >= contextFree;
    const inView = time >= view.from;
    // The tick before the view still says which day it is, if it leaves the next one room.
    const next = ticks[at + 1];
    if (!inView && next && next[2] !== context && xOf(next[0]) - x < 90) return;
    if (inView) {
      const rise = turn ? 30 : 15;
      const line = { x: x - 0.5, y: data.top - rise, width: 1, height: data.bottom - data.top + rise };
      add("rect", turn ? "grid major" : "grid", line);
    }
    if (turn) {
      shown = context;
      write("tick major", x + 4, data.top - 24, context);
      contextFree = x + widthOf(context) * 1.1 + 8;
    }
    if (x >= free && (inView || !next)) {
      write("tick", x + 4, data.top - 9, inView ? label : `after ${label}`);
      free = x + widthOf(label) + 8;
    }
  });
}

function drawProfile(style, lane, marks) {
  const slice = view.span / data.slices;
  const covered = new Float64Array(data.slices);
  for (const mark of marks) {
    const start = Math.max(0, (mark.start - view.from) / slice);
    const end = Math.min(data.slices, (mark.end - view.from) / slice);
    for (let at = Math.floor(start); at < end; at++) {
      covered[at] += Math.min(end, at + 1) - Math.max(start, at);
    }
  }
  const floor = lane.y + lane.tall;
  let path = `M${data.left} ${floor}`;
  for (const share of covered) {
    path += `V${(floor - (lane.tall * share) / lane.peak).toFixed(1)}h${data.plotWidth / data.slices}`;
  }
  add("path", style, { d: `${path}V${floor}z` }).lane = lane;
}

function drawBar(mark, { y, tall }) {
  const x = clampedX(mark.start);
  const width = Math.max(1, clampedX(mark.end) - x);
  const thin = width < data.thin ? " thin" : "";
  add("rect", `bar ${mark.kind} c${mark.batch % data.colours}${thin}`, { x, y, width, height: tall }, mark);
  if (width < 9 || !mark.label) return;
  const centre = x + width / 2;
  const middle = y + tall / 2;
  const room = width - (mark.kind === "batch" && width > 30 ? 6 : 2);
  const label = widthOf(mark.label) <= room ? mark.label : mark.brief;
  const style = mark.kind === "batch" ? "label strong" : "label";
  if (label && widthOf(label) <= room) {
    const note = tall >= 40 && mark.notes.find((text) => widthOf(text) <= room * 1.1);
    write(style, centre, note ? middle - 7 : middle, label);
    write("label small", centre, middle + 8, note);
  } else if (room < tall) {
    write("label small", centre, middle, fit(mark.brief || mark.label, (tall - 2) * 1.1), " rotate(-90)");
  } else {
    write(style, centre, middle, fit(mark.label, room));
  }
}

function drawDates(marks, { y, tall }) {
  const middle = y + tall / 2;
  const drawnTo = { late: 0, due: 0, missed: 0 };
  marks.forEach((mark, at) => {
    const late = mark.kind === "late";
    const x = clampedX(mark.start);
    const end = late ? Math.max(x + 2, clampedX(mark.end)) : x + 4;
    if (end < drawnTo[mark.kind] + (late ? 1 : 11)) return;
    drawnTo[mark.kind] = end;
    if (late) {
      add("rect", "bar late", { x, y, width: end - x, height: tall }, mark);
    } else {
      add("path", mark.kind === "due" ? "due" : "due missed", { d: `M${x} ${middle}${data[mark.kind]}` }, mark);
    }
    const room = (at + 1 < marks.length ? xOf(marks[at + 1].start) - 6 : data.width) - end - 4;
    if (late && widthOf(mark.label) <= end - x - 6) {
      write("label", (x + end) / 2, middle, mark.label);
    } else {
      write("beside", end + 4, middle, [mark.label, mark.brief].find((text) => widthOf(text) <= room));
    }
  });
}

const within = (marks) => marks.filter((mark) => mark.end >= view.from && mark.start <= view.from + view.span);
const withoutSetups = (bars) => bars.filter((bar) => bar.kind !== "setup");
const areFew = (bars) => withoutSetups(bars).length <= data.mostBars;

function draw() {
  plot.replaceChildren();
  drawAxis();
  let crowded = false;
  for (const lane of data.lanes) {
    const marks = within(lane.marks);
    const joined = within(lane.joined);
    if (lane.kind === "overdue") {
      drawProfile("load overdue", lane, marks);
    } else if (lane.kind === "due" && marks.length > data.mostMarkers) {
      write("beside quiet", data.left + 4, lane.y + lane.tall / 2, "Too many to draw at this scale; zoom in");
    } else if (lane.kind !== "machine") {
      drawDates(marks, lane);
    } else if (areFew(marks)) {
      for (const mark of marks) drawBar(mark, lane);
    } else if (joined.length && areFew(joined)) {
      crowded = true;
      for (const mark of joined) drawBar(mark, lane);
    } else {
      crowded = true;
      drawProfile("load setup", lane, marks);
      drawProfile("load", lane, withoutSetups(marks));
    }
  }
  plot.append(...plot.querySelectorAll(".missed"));
  svg.querySelector(".crowded")?.setAttribute("visibility", crowded ? "visible" : "hidden");
}
