// A timeline, as the file writers and the page see it. Times are `performance.now()` readings.
import { handlesMessage } from '../memory/kinds.js';
import type { Span } from '../memory/records.js';

export interface TimelineSpan extends Span {
  /** It was still open when its thread or the trace ended. */
  isUnfinished?: boolean;
}

export interface TimelineThread {
  id: number;
  name: string;
  exit: { time: number; code: number } | undefined;
  /** Set if newer events have overwritten some of those before this time. */
  keptFrom: number | undefined;
  /** By start, and the outer before the inner. */
  spans: TimelineSpan[];
}

export interface Timeline {
  title: string;
  start: number;
  end: number;
  hasOverflowed: boolean;
  threads: TimelineThread[];
}

/** A message whose two ends were both recorded. */
export interface Link {
  send: TimelineSpan;
  /** Its callout, or its being dropped. */
  arrival: TimelineSpan;
}

export function findLinks({ threads }: Timeline): Link[] {
  const sends = new Map<string, TimelineSpan>();
  for (const { id, spans } of threads) {
    for (const span of spans) {
      if (span.kind === 'send') sends.set(`${id} ${span.peer} ${span.number}`, span);
    }
  }
  const links: Link[] = [];
  for (const { id, spans } of threads) {
    for (const arrival of spans) {
      if (!handlesMessage(arrival.kind) && arrival.kind !== 'drop') continue;
      const key = `${arrival.peer} ${id} ${arrival.number}`;
      const send = sends.get(key);
      // The later steps of a stream name the message that opened it too.
      sends.delete(key);
      if (send !== undefined) links.push({ send, arrival });
    }
  }
  return links;
}

/** A callout goes by its function's name alone; anything else says first what it is. */
export function labelOf({ kind, name }: Span): string {
  if (kind === 'run' || kind === 'send' || kind === 'drop') return `${kind} ${name}`;
  if (kind === 'wait') return `wait for ${name}`;
  return kind === 'sleep' ? kind : name;
}

/** Gives the name of a thread, also of one that the timeline does not hold. */
export function threadNamer({ threads }: Timeline): (id: number) => string {
  const names = new Map(threads.map(({ id, name }) => [id, name]));
  return (id) => names.get(id) ?? `thread-${id}`;
}
