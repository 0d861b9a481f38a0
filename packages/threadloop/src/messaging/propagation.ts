// Contexts that travel with messages, between threads that have both registered their names.
import type { SendExtras } from '../links/outbox.js';

export interface Propagator<T = unknown> {
  capture(): T | undefined;
  run<R>(value: T, callback: () => R): R;
}

/** A name's latest registration counts, and an earlier one comes back when that is cancelled. */
const registrations: { name: string; propagator: Propagator }[] = [];
export const propagators = new Map<string, Propagator>();

/** Returns what cancels it. */
export function addPropagator(name: string, propagator: Propagator): () => void {
  const registration = { name, propagator };
  registrations.push(registration);
  propagators.set(name, propagator);
  return () => {
    const index = registrations.indexOf(registration);
    if (index < 0) return;
    registrations.splice(index, 1);
    const earlier = registrations.findLast((other) => other.name === name);
    if (earlier === undefined) propagators.delete(name);
    else propagators.set(name, earlier.propagator);
  };
}

type Contexts = ReadonlyMap<string, unknown>;

/** Set while messages carry contexts that were captured earlier, in place of the present ones. */
let replayed: { context: Contexts | undefined } | undefined;

export function sendWithContexts<R>(context: Contexts | undefined, send: () => R): R {
  const outer = replayed;
  replayed = { context };
  try {
    return send();
  } finally {
    replayed = outer;
  }
}

/** `extras`, with the present value of each context. */
export function withContexts(extras: SendExtras | undefined): SendExtras | undefined {
  const context = replayed === undefined ? captureContexts() : replayed.context;
  return context === undefined ? extras : { ...extras, note: { ...extras?.note, context } };
}

export function captureContexts(): Contexts | undefined {
  let context: Map<string, unknown> | undefined;
  for (const [name, propagator] of propagators) {
    const value = propagator.capture();
    if (value !== undefined) context = (context ?? new Map()).set(name, value);
  }
  return context;
}

export function runInContexts<R>(context: ReadonlyMap<string, unknown>, callback: () => R): R {
  let run = callback;
  for (const [name, value] of context) {
    const [propagator, inner] = [propagators.get(name), run];
    if (propagator !== undefined) run = () => propagator.run(value, inner);
  }
  return run();
}
