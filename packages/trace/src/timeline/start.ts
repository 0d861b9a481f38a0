import { inspectThreads, Thread, type ThreadStatus } from 'threadloop';
import { NOBODY } from '../memory/kinds.js';
import type { EarlierThread } from './collect.js';
import { Trace, type TraceOptions } from './trace.js';

/** Starts recording every thread: this one, those that are running, and those to come. */
export function startTrace(options: TraceOptions = {}): Trace {
  const others = inspectThreads().filter(({ thread }) => thread !== Thread.current);
  return new Trace(
    options,
    others.map((each) => ({ id: each.thread.id, name: each.thread.name, doing: doing(each) })),
  );
}

function doing({ state, mode = '', waitsFor }: ThreadStatus): EarlierThread['doing'] {
  if (waitsFor !== undefined) return { kind: 'wait', name: waitsFor.name, peer: waitsFor.id };
  if (state === 'sleeping') return { kind: 'sleep', name: mode, peer: NOBODY };
  if (state !== 'running') return undefined;
  return { kind: 'busy', name: 'busy since before the trace', peer: NOBODY };
}
