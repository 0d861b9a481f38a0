// Contexts that travel with messages, between threads that have both registered their names.

export interface Propagator<T = unknown> {
  capture(): T | undefined;
  run<R>(value: T, callback: () => R): R;
}

/** Names and their values, by turns. */
export type Captured = readonly unknown[];

interface Registration {
  readonly name: string;
  readonly propagator: Propagator;
}

class Contexts {
  /** The latest registration of each name. An earlier one comes back when that is cancelled. */
  active: readonly Registration[] = [];
  #all: readonly Registration[] = [];
  /** Set while messages carry contexts that were captured earlier, in place of the present ones. */
  #replayed: { context: Captured | undefined } | undefined = undefined;

  /** Returns what cancels it. */
  add(name: string, propagator: Propagator): () => void {
    const registration = { name, propagator };
    this.#register([...this.#all, registration]);
    return () => this.#register(this.#all.filter((each) => each !== registration));
  }

  /** Undefined if no context has a value. */
  capture(): Captured | undefined {
    if (this.#replayed !== undefined) return this.#replayed.context;
    const { active } = this;
    let context: unknown[] | undefined;
    for (let i = 0; i < active.length; i++) {
      const value = active[i].propagator.capture();
      if (value === undefined) continue;
      if (context === undefined) context = [active[i].name, value];
      else context.push(active[i].name, value);
    }
    return context;
  }

  /** Calls back inside each context that this thread has registered too. */
  run<R>(context: Captured, callback: () => R, end = context.length): R {
    const { active } = this;
    for (let at = end - 2; at >= 0; at -= 2) {
      for (let i = 0; i < active.length; i++) {
        if (active[i].name !== context[at]) continue;
        const inner = at === 0 ? callback : () => this.run(context, callback, at);
        return active[i].propagator.run(context[at + 1], inner);
      }
    }
    return callback();
  }

  /** What `send` sends carries `context`. */
  replay<R>(context: Captured | undefined, send: () => R): R {
    const outer = this.#replayed;
    this.#replayed = { context };
    try {
      return send();
    } finally {
      this.#replayed = outer;
    }
  }

  #register(all: readonly Registration[]): void {
    this.#all = all;
    this.active = [...new Map(all.map((each) => [each.name, each])).values()];
  }
}

export const contexts: Contexts = new Contexts();
