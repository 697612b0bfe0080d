// Draws any view of a scene that Java has laid out (see Scene.java). Nothing is decided here: times
// are scaled to pixels, and whatever is out of view, or meant for another zoom, is left out.

/**
 * @typedef {{classes: string, text: number, dx: number, dy: number, upright: boolean}} TextLine
 * @typedef {{anchor: "START" | "MIDDLE" | "END", room: number, lines: TextLine[]}} Label
 * @typedef {{classes: string, outline: string, minWidth: number, labels: Label[]}} Style
 * @typedef {[style: number, from: number, to: number, next: number | null, minZoom: number,
 *   batch: number, job: number, tip: string, ...texts: string[]]} Shape
 * @typedef {{classes: string, counted: string, peak: number, values: number[]}} Profile
 * @typedef {{machine: number, y: number, height: number, minZoom: number, maxZoom: number | null,
 *   shapes?: Shape[], ruler?: {step: number, style: number}, profile?: Profile}} Band
 * @typedef {{horizon: number, maxZoom: number, width: number, left: number, plotWidth: number,
 *   thin: number, bands: Band[], styles: Style[]}} Scene
 * @typedef {{batch: number, job: number, tip: string}} Subject
 */

/** As Band.java has it. */
const AXIS = -2;

/** A scene, drawn into an SVG group. */
export class SceneView {
  /** The time at the left edge. */
  from = 0;
  zoom = 1;

  /** @type {Map<Element, Subject>} What the elements on show stand for. */
  subjects = new Map();

  /** @type {Map<Element, Band>} */
  #profiles = new Map();
  #texts = document.createDocumentFragment();
  /** @type {Map<string, {path: Element, d: string}>} The present band's slivers, by their classes. */
  #slivers = new Map();

  /**
   * @param {SVGGElement} plot
   * @param {Scene} scene
   * @param {number} squeeze the plot's width, as a share of the width that it was laid out for
   * @param {boolean} gathers whether to draw a band's setups of under a pixel as one outline
   */
  constructor(plot, scene, squeeze = 1, gathers = false) {
    this.gathers = gathers;
    this.squeeze = squeeze;
    this.plot = plot;
    this.scene = scene;
  }

  /** The length of time in view. */
  get span() {
    return this.scene.horizon / this.zoom;
  }

  /** @param {number} zoom */
  bounded(zoom) {
    return Math.max(1, Math.min(this.scene.maxZoom, zoom));
  }

  /**
   * Draws the view that is nearest to the one asked for.
   * @param {number} from
   * @param {number} zoom
   */
  show(from, zoom) {
    this.zoom = this.bounded(zoom);
    this.from = Math.max(0, Math.min(this.scene.horizon - this.span, from));
    this.plot.replaceChildren();
    this.subjects.clear();
    this.#profiles.clear();
    for (const band of this.scene.bands) {
      const zoom = band.machine === AXIS ? this.zoom * this.squeeze : this.zoom;
      if (zoom < band.minZoom || zoom >= (band.maxZoom ?? Infinity)) continue;
      for (const shape of band.shapes ?? []) this.#drawShape(shape, band);
      for (const { path, d } of this.#slivers.values()) path.setAttribute("d", d);
      this.#slivers.clear();
      if (band.ruler) this.#drawRuler(band.ruler, band);
      if (band.profile) this.#drawProfile(band.profile, band);
    }
    this.plot.append(this.#texts);
  }

  /**
   * Returns the single bars of every machine, or of one, whether they are on show or not.
   * @param {number} [machine]
   */
  bars(machine) {
    return this.scene.bands
      .filter((band) => band.machine >= 0 && band.machine === (machine ?? band.machine) && band.maxZoom === null)
      .flatMap((band) => (band.shapes ?? [])
        .map(([, from, to, , , batch, job, tip]) => ({ machine: band.machine, from, to, batch, job, tip })));
  }

  /**
   * Draws an order's path, in place of any other.
   * @param {number[][]} path batches, each followed by those that come directly after it
   */
  link(path) {
    this.plot.querySelector(".path")?.remove();
    const wanted = new Set(path.flat());
    /** @type {Map<number, {from: number, to: number, y: number}>} A batch's work follows its setup. */
    const work = new Map();
    for (const band of wanted.size ? this.scene.bands.filter(({ machine, maxZoom }) => machine >= 0 && maxZoom === null) : []) {
      for (const [, from, to, , , batch] of band.shapes ?? []) {
        if (wanted.has(batch)) work.set(batch, { from, to, y: band.y + band.height / 2 });
      }
    }
    let d = "";
    for (const [one, ...others] of path.map((batches) => batches.map((batch) => work.get(batch)))) {
      for (const next of others) {
        if (one && next) d += `M${this.#clampedX(one.to)} ${one.y}V${next.y}H${this.#clampedX(next.from)}`;
      }
    }
    if (d) this.#add("path", "path", { d });
  }

  /**
   * Returns what an element stands for; for a profile, that depends on the time pointed at.
   * @param {Element} element
   * @param {number} time
   * @returns {Subject | undefined}
   */
  subjectAt(element, time) {
    const band = this.#profiles.get(element);
    if (!band?.profile) return this.subjects.get(element);
    const { counted, values } = band.profile;
    if (!counted) return this.bars(band.machine).find((bar) => bar.to >= time);
    const value = values[Math.floor((time / this.scene.horizon) * values.length)] ?? 0;
    return { batch: -1, job: -1, tip: `About ${Math.round(value)} ${counted} at this time` };
  }

  /** @param {number} time */
  #x(time) {
    return this.scene.left + ((time - this.from) / this.span) * this.scene.plotWidth;
  }

  /** @param {number} time */
  #clampedX(time) {
    return Math.max(this.scene.left, Math.min(this.scene.left + this.scene.plotWidth, this.#x(time)));
  }

  /**
   * @param {string} tag
   * @param {string} classes
   * @param {Record<string, string | number>} attributes
   */
  #add(tag, classes, attributes) {
    const element = document.createElementNS("http://www.w3.org/2000/svg", tag);
    element.setAttribute("class", classes);
    for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, String(value));
    return (tag === "text" ? this.#texts : this.plot).appendChild(element);
  }

  /**
   * @param {Shape} shape
   * @param {Band} band
   */
  #drawShape(shape, band) {
    if (shape[2] < this.from || shape[1] > this.from + this.span || shape[4] > this.zoom) return;
    const [styleIndex, from, to, next, , batch, job, tip, ...texts] = shape;
    const { classes, outline, minWidth, labels } = this.scene.styles[styleIndex];
    const start = this.#clampedX(from);
    const width = Math.max(minWidth, this.#clampedX(to) - start);
    const middle = band.y + band.height / 2;
    if (this.gathers && tip && labels.length === 0 && this.#x(to) - this.#x(from) < 1) {
      // Thousands of setups that are too thin to point at take long to draw one by one.
      const sliver = this.#slivers.get(classes) ?? { path: this.#add("path", `${classes} thin`, {}), d: "" };
      sliver.d += `M${start.toFixed(1)} ${band.y}h${width}v${band.height}h${-width}z`;
      this.#slivers.set(classes, sliver);
    } else if (classes) {
      const box = { x: start, y: band.y, width, height: band.height };
      const element = outline
        ? this.#add("path", classes, { d: `M${start} ${middle}${outline}` })
        : this.#add("rect", width < this.scene.thin ? `${classes} thin` : classes, box);
      if (tip) this.subjects.set(element, { batch, job, tip });
    }
    for (const { anchor, room, lines } of labels) {
      const x = { START: start, MIDDLE: start + width / 2, END: start + width }[anchor];
      const free = anchor === "MIDDLE" ? width : Math.min(this.scene.width, this.#x(next ?? Infinity)) - x;
      if (room > 0 && room > free) continue;
      for (const line of lines.filter(({ text }) => texts[text])) {
        const transform = `translate(${x + line.dx} ${middle + line.dy})${line.upright ? " rotate(-90)" : ""}`;
        this.#add("text", line.classes, { transform }).textContent = texts[line.text];
      }
      return;
    }
  }

  /**
   * @param {{step: number, style: number}} ruler
   * @param {Band} band
   */
  #drawRuler({ step, style }, band) {
    const first = Math.floor(this.from / step);
    for (let count = 0; count <= this.span / step + 1; count++) {
      const time = Number(((first + count) * step).toPrecision(15));
      const text = time.toLocaleString("en", { useGrouping: false, maximumSignificantDigits: 15 });
      this.#drawShape([style, time, time, time, 0, -1, -1, "", text], band);
    }
  }

  /**
   * @param {Profile} profile
   * @param {Band} band
   */
  #drawProfile({ classes, peak, values }, band) {
    const slice = this.scene.horizon / values.length;
    const end = Math.min(values.length, (this.from + this.span) / slice);
    const bottom = band.y + band.height;
    let path = `M${this.scene.left} ${bottom}`;
    for (let at = Math.floor(this.from / slice); at < end; at++) {
      const top = bottom - (band.height * values[at]) / peak;
      path += `V${top.toFixed(1)}H${this.#clampedX((at + 1) * slice).toFixed(1)}`;
    }
    this.#profiles.set(this.#add("path", classes, { d: `${path}V${bottom}z` }), band);
  }
}
