// The orders on show, which of them is selected, and the moves that can be made among them.
import { send } from "./api.js";

/**
 * @typedef {import("./api.js").Order} Order
 * @typedef {{machine: string, before: string}} Place With no order to go before, a machine's end.
 */

/** @param {Order} order */
export const titleOf = ({ name, step }) => (step ? `${name} · ${step}` : name);

class Sequence extends EventTarget {
  /** @type {Order[]} */
  orders = [];
  /** @type {string[]} */
  machines = [];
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
  moveTo(order, { machine, before }) {
    const stays = before === order.id || (machine === order.machine && before === (this.after(order, 1)?.id ?? ""));
    return stays ? undefined : send({ kind: "move", order: order.id, machine, before });
  }

  /**
   * Moves the selected order one place on its machine.
   * @param {-1 | 1} by
   */
  step(by) {
    return this.#moveSelected((order) =>
      this.after(order, by) && { machine: order.machine, before: this.after(order, by < 0 ? -1 : 2)?.id ?? "" });
  }

  /**
   * Moves the selected order to another machine, at the same place in its queue.
   * @param {(order: Order) => string | undefined} choose
   */
  reassign(choose) {
    return this.#moveSelected((order) => {
      const machine = choose(order);
      if (machine === undefined) return undefined;
      const place = this.queues.get(order.machine)?.indexOf(order);
      return { machine, before: this.queues.get(machine)?.slice(place).find((other) => !other.frozen)?.id ?? "" };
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
