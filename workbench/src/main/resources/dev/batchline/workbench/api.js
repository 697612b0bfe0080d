// The server's state, and the requests that change it. The types are what workbench.view writes.

/**
 * @typedef {{option: string, value: string, example?: boolean}} OptionValue
 * @typedef {{text: string, choices: {meaning: string, options: OptionValue[]}[]}} Question
 * @typedef {{heading: string, role: string, reason: string, samples: string[]}} Column
 * @typedef {{orders: number, columns: Column[], questions: Question[], fault: string | null,
 *   editsAtFault: boolean, warnings: string[]}} Reading
 * @typedef {{option: string, name: string, sheet: string, loaded: boolean, text: string | null}} Table
 * @typedef {{options: Record<string, string[]>, tables: Table[]}} Shop
 * @typedef {{name: string, formula: string, source: string}} Objective
 * @typedef {{label: string, value: string, before: string, change: string, remark: string}} Figure
 * @typedef {{heading: string, role: string, ofStep: boolean}} Field
 * @typedef {{id: string, job: number, name: string, step: string, machine: string, allowed: string[], family: string, batch: number,
 *   done: string, due: string, late: string, shift: string, cut: string, frozen: boolean,
 *   trouble: string, cells: string[]}} Order
 * @typedef {{boxes: {style: string, x: number, y: number, width: number, height: number}[],
 *   outlines: {style: string, x: number, y: number, path: string}[],
 *   texts: {style: string, x: number, y: number, text: string}[]}} Drawing
 * @typedef {{frame: Drawing, legend: Drawing, top: number, bottom: number, captionsBeside: boolean,
 *   scene: import("../io/output/html/scene.js").Scene, lanes: string[]}} Chart
 * @typedef {{status: string, verdict: string, unit: string, notes: string[], remarks: string[], figures: Figure[],
 *   metrics: Figure[], baselines: Figure[], setting: string[], machines: string[], fields: Field[],
 *   frozen: number, jobShop: boolean, batching: string[], start: string, unitSeconds: number, orders: Order[],
 *   chart: Chart | null}} Plan
 * @typedef {{value: string, against: string, shown: boolean}} Point
 * @typedef {{objective: string, against: string, proved: boolean, points: Point[]}} Curve
 * @typedef {{order: string, done: string, late: string, effect: string}} Quote
 * @typedef {{phase: string, seconds: number, fraction: number, best: string}} Activity
 * @typedef {{revision: number, activity: Activity | null, file: string, change: string,
 *   notice: string, refused: boolean, saveFault: string, undo: string, redo: string, maxBytes: number, reading: Reading, shop: Shop,
 *   objectives: Objective[], plan: Plan | null, curve: Curve | null, named: string[], quote: Quote | null}} State
 * @typedef {{kind: string} & Record<string, unknown>} Edit
 */

/** @type {State | undefined} */
let state;
/** @type {Promise<unknown>} Edits are sent one after the other, in the order they were made. */
let queue = Promise.resolve();
let watching = false;

export const listeners = {
  /** @type {(state: State) => void} */
  state: () => {},
  /** @type {(activity: Activity | null) => void} */
  activity: () => {},
  /** @type {(message: string) => void} */
  refusal: () => {},
};

/**
 * Returns the server's answer, or throws an error whose message is for the planner.
 * @param {string} path
 * @param {Blob} [body]
 */
export async function request(path, body) {
  if (body && state && path.startsWith("orders") && body.size > state.maxBytes) {
    throw new Error(`The workbench takes files of up to ${state.maxBytes / 2 ** 20} MB; plan a larger one with 'batchline solve'.`);
  }
  const response = await fetch(path, body && { method: "POST", body }).catch(() => {
    throw new Error("The workbench does not answer. If it has ended, start it again with 'batchline serve'.");
  });
  if (!response.ok) throw new Error(await response.text());
  return response.json();
}

/** @param {State} answer While nothing but the progress changes, it has no other fields. */
function receive(answer) {
  if (state && answer.revision < state.revision) return;
  if (answer.reading && answer.revision !== state?.revision) {
    state = answer;
    listeners.state(answer);
  }
  if (state) state.activity = answer.activity;
  listeners.activity(answer.activity);
  if (answer.activity) watch();
}

/** Fetches the state, and goes on while something is being solved. The server sets the pace. */
export async function watch() {
  if (watching) return;
  watching = true;
  try {
    do receive(await request(`state?known=${state?.revision ?? ""}`));
    while (state?.activity);
  } catch (error) {
    refuse(error);
  }
  watching = false;
}

/** @param {unknown} error */
export function refuse(error) {
  listeners.refusal(error instanceof Error ? error.message : String(error));
}

/**
 * Resolves to the new state, or to nothing if the change was refused.
 * @param {() => Promise<State | undefined>} change
 * @param {(error: unknown) => void} onRefusal
 */
function enqueue(change, onRefusal) {
  const result = queue.then(change).then(
    (answer) => {
      if (answer) receive(answer);
      return answer;
    },
    (error) => {
      onRefusal(error);
      // An edit may have stopped a search before it was refused.
      watch();
      return undefined;
    },
  );
  queue = result.catch(reportError);
  return result;
}

/**
 * Sends an edit. One that depends on the plan is a function, called when its turn comes.
 * @param {Edit | (() => Edit | undefined)} edit
 */
export function send(edit, onRefusal = refuse) {
  return enqueue(async () => {
    const made = typeof edit === "function" ? edit() : edit;
    listeners.refusal("");
    return made && request("edit", new Blob([JSON.stringify(made)], { type: "application/json" }));
  }, onRefusal);
}

/**
 * @param {string} path up to where the file's name is added to its query
 * @param {File} file
 */
export function upload(path, file) {
  listeners.refusal("");
  return enqueue(() => request(`${path}name=${encodeURIComponent(file.name)}`, file), refuse);
}
