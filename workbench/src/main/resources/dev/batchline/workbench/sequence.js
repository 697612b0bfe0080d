// The orders on show, which of them is selected, and the moves that can be made among them.
import { send } from "./api.js";

/**
 * @typedef {import("./api.js").Order} Order
 * @typedef {{machine: string, before: string, joins?: boolean}} Place With no order to go before,
 *   a machine's end. A job shop's step that `joins` goes into that order's batch.
 */

/** @param {Order} order */
export const titleOf = ({ name, step }) => (step ? `${name} · ${step}` : name);

class Sequence extends EventTarget {
  /** @type {Order[]} */
  orders = [];
  /** @type {string[]} */
  machines = [];
  jobShop = false;
  /** @type {string[]} The machines on which a job shop's steps can share a batch. */
  batching = [];
  /** @type {Map<string, Order[]>} Each machine's orders; "" stands for the only one, or none yet. */
  queues = new Map();
  /** @type {Map<number, Order[]>} */
  batches = new Map();
  /** @type {Order | undefined} */
  selected;

  /** @param {import("./api.js").Plan | null} plan */
  load(plan) {
    this.orders = plan?.orders ?? [];
    this.machines = plan?.machines ?? [];
    this.jobShop = plan?.jobShop ?? false;
    this.batching = plan?.batching ?? [];
    this.queues = new Map(this.machines.map((machine) => [machine, []]));
    this.batches = new Map();
    for (const order of this.orders) {
      if (!this.queues.get(order.machine)?.push(order)) this.queues.set(order.machine, [order]);
      if (!this.batches.get(order.batch)?.push(order)) this.batches.set(order.batch, [order]);
    }
    this.selected = this.named(this.selected?.id);
  }

  /** @param {string | undefined} id */
  named(id) {
    return this.orders.find((order) => order.id === id);
  }

  /** @param {Order | undefined} order */
  select(order) {
    this.selected = order;
    this.dispatchEvent(new Event("select"));
  }

  /**
   * Returns the order some places after another on its machine.
   * @param {Order} order
   * @param {number} places
   * @returns {Order | undefined}
   */
  after(order, places) {
    const queue = this.queues.get(order.machine) ?? [];
    return queue[queue.indexOf(order) + places];
  }

  /** @param {Order} order */
  machinesFor(order) {
    return order.allowed.length > 0 ? order.allowed : this.machines;
  }

  /**
   * @param {Order} order
   * @param {Place} place
   */
  moveTo(order, { machine, before, joins }) {
    const stays = joins
      ? this.named(before)?.batch === order.batch
      : !this.sharesBatch(order) && (before === order.id || (machine === order.machine && before === (this.after(order, 1)?.id ?? "")));
    return stays ? undefined : send({ kind: "move", order: order.id, machine, before, joins: joins || undefined });
  }

  /** @param {Order} order Returns whether it is a job shop's step in a batch of several. */
  sharesBatch(order) {
    return this.jobShop && (this.batches.get(order.batch)?.length ?? 0) > 1;
  }

  /**
   * Returns the first step of the batch some places after a step's own, on its machine.
   * @param {Order} order
   * @param {number} places
   * @returns {Order | undefined}
   */
  batchAfter(order, places) {
    const leaders = (this.queues.get(order.machine) ?? []).filter((each) => this.batches.get(each.batch)?.[0] === each);
    return leaders[leaders.findIndex((each) => each.batch === order.batch) + places];
  }

  /**
   * Moves the selected step into the batch before or after its own.
   * @param {number} by
   */
  join(by) {
    return this.#moveSelected((order) => {
      const other = this.batchAfter(order, by);
      return other && { machine: order.machine, before: other.id, joins: true };
    });
  }

  /**
   * Moves the selected order one place on its machine.
   * @param {-1 | 1} by
   */
  step(by) {
    return this.#moveSelected((order) => {
      const { machine } = order;
      // A step first leaves the batch that it shares.
      if (this.sharesBatch(order)) return { machine, before: this.batchAfter(order, by < 0 ? 0 : 1)?.id ?? "" };
      const near = (this.jobShop ? this.batchAfter : this.after).bind(this);
      return near(order, by) && { machine, before: near(order, by < 0 ? -1 : 2)?.id ?? "" };
    });
  }

  /**
   * Moves the selected order to another machine, at the same place in its queue or in time.
   * @param {(order: Order) => string | undefined} choose
   */
  reassign(choose) {
    return this.#moveSelected((order) => {
      const machine = choose(order);
      if (machine === undefined) return undefined;
      const queue = this.queues.get(machine) ?? [];
      // A job shop's batches are numbered by their starts.
      const later = this.jobShop ? queue.filter(({ batch }) => batch > order.batch) : queue.slice(this.queues.get(order.machine)?.indexOf(order));
      return { machine, before: later.find((other) => !other.frozen)?.id ?? "" };
    });
  }

  /**
   * The place is found when the move's turn comes, so that quick key presses add up.
   * @param {(order: Order) => Place | undefined} placeOf
   */
  #moveSelected(placeOf) {
    const id = this.selected?.id;
    return send(() => {
      const order = this.named(id);
      const place = order && placeOf(order);
      return place && { kind: "move", order: id, ...place };
    });
  }
}

export const sequence = new Sequence();
