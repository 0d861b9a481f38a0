// Records the time that a thread spends in Node's event loop: in timers, in I/O callbacks and in the
// code after an `await`. The runtime never hears of these, so Node's async hooks tell of them.
//
// One record covers a callback and the ticks and promise callbacks that follow it, since a chain of
// short ones holds the thread as surely as a long one. It is kept in the thread's lane, where a
// reader finds it even if it never ends, and goes to the journal only if it turns out long. A span
// of the runtime's interrupts it.
import { createHook, executionAsyncResource } from 'node:async_hooks';
import type { DiagnosticEvent } from 'threadloop';
import type { Place } from '../instrument/listening.js';
import { isOver } from '../instrument/session-data.js';
import { codeOf, isCallout, NOBODY } from '../memory/kinds.js';
import type { Lane } from '../memory/lanes.js';
import type { Names } from '../memory/names.js';

/** A shorter callback is left out of the trace. */
export const LONG_CALLBACK_MS = 5;
const BUSY = codeOf('busy');
/** After a longer gap, Node may have slept before it ran a promise's callback. */
const CHAIN_GAP_MS = 0.2;

/** Node's object for a callback. These fields are undocumented, and serve only for names. */
interface Resource {
  _onTimeout?: unknown;
  _onImmediate?: unknown;
  callback?: unknown;
}

export class Callbacks {
  readonly #lane: Lane;
  readonly #names: Names;
  readonly #save: () => void;
  /** For each promise that was made in a callout, or after one of its awaits: that callout's name. */
  readonly #origins = new WeakMap<object, string>();
  /** The names of the runtime's open callouts, with a gap for each other span. */
  readonly #callouts: (string | undefined)[] = [];
  /** The outermost callback under way. */
  #current: { id: number; name: string; origin: string | undefined } | undefined;
  #isRecording = false;
  #canChain = false;
  /** When the record last began or went on, and the longest of its parts, which names it. */
  #resumedAt = 0;
  #longest = { name: 0, length: 0 };

  /** `save` copies the lane's record to the journal. */
  constructor({ lane, names, session, onLeave }: Place, save: () => void) {
    this.#lane = lane;
    this.#names = names;
    this.#save = save;
    const hook = createHook({
      init: (_id, type, _trigger, resource) => {
        const origin = this.#callouts.at(-1) ?? this.#current?.origin;
        if (origin !== undefined && type === 'PROMISE') this.#origins.set(resource, origin);
      },
      before: (id) => {
        if (this.#current === undefined && !isOver(session)) this.#enter(id);
      },
      after: (id) => {
        if (this.#current?.id !== id || isOver(session)) return;
        this.#pause();
        this.#current = undefined;
      },
    }).enable();
    onLeave(() => hook.disable());
  }

  willBeginSpan({ span, name }: Extract<DiagnosticEvent, { type: 'begin' }>): void {
    this.#interrupt();
    this.#callouts.push(isCallout(span) ? name : undefined);
  }

  willEndSpan(): void {
    this.#interrupt();
    this.#callouts.pop();
  }

  /** A callback that made a blocking call, or ran the loop, goes on afterwards. */
  didEndSpan(): void {
    if (this.#current !== undefined) this.#record(this.#current.name);
  }

  #enter(id: number): void {
    const resource: Resource = executionAsyncResource();
    const isPromise = resource instanceof Promise;
    const origin = isPromise ? this.#origins.get(resource) : undefined;
    const name = origin === undefined ? nameOf(resource) : `${origin} after an await`;
    this.#current = { id, name, origin };
    if (!isPromise && resource.callback === undefined) this.#canChain = false;
    this.#record(name);
  }

  #record(name: string): void {
    const { memory, callback, top } = this.#lane;
    if (top >= 0 && memory.kindAt(top) !== 'run' && memory.kindAt(top) !== 'sleep') return;
    const end = memory.endAt(callback);
    const number = this.#names.numberOf(name);
    this.#resumedAt = performance.now();
    if (!this.#canChain || this.#resumedAt - end > CHAIN_GAP_MS) {
      if (end - memory.startAt(callback) >= LONG_CALLBACK_MS) this.#save();
      memory.write(callback, BUSY, number, NOBODY, 0);
      this.#longest.length = -1;
    }
    memory.setName(callback, number);
    memory.setEnd(callback, Infinity);
    this.#isRecording = this.#canChain = true;
  }

  #pause(): void {
    if (!this.#isRecording || this.#current === undefined) return;
    const { memory, callback } = this.#lane;
    const time = performance.now();
    const length = time - this.#resumedAt;
    if (length > this.#longest.length) {
      this.#longest = { name: this.#names.numberOf(this.#current.name), length };
    }
    memory.setName(callback, this.#longest.name);
    memory.setEnd(callback, time);
    this.#isRecording = false;
  }

  #interrupt(): void {
    this.#pause();
    this.#canChain = false;
  }
}

function nameOf(resource: Resource): string {
  if (resource instanceof Promise) return 'promise callback';
  const { _onTimeout, _onImmediate, callback } = resource;
  if (callback) return describeTick(callback);
  if (_onImmediate) return describeImmediate(_onImmediate);
  if (_onTimeout) return describeTimeout(_onTimeout);
  return `${resource.constructor?.name ?? 'Node'} callback`;
}

const describeTick = describer('tick or microtask');
const describeImmediate = describer('setImmediate');
const describeTimeout = describer('setTimeout');

/** It keeps each text, since a function's name is slow to read and a new string slow to look up. */
function describer(kind: string): (callback: unknown) => string {
  const texts = new WeakMap<object, string>();
  return (callback) => {
    if (typeof callback !== 'function') return `${kind} callback`;
    let text = texts.get(callback);
    if (text === undefined) {
      const { name } = callback;
      text = `${kind} ${typeof name === 'string' && name !== '' ? name : 'callback'}`;
      texts.set(callback, text);
    }
    return text;
  };
}
