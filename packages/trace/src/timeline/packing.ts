// A timeline as the page carries it: each span is a short row of whole numbers.
import { codeOf, KINDS } from '../memory/kinds.js';
import type { Timeline, TimelineSpan, TimelineThread } from './model.js';

const NS_PER_MS = 1e6;

export interface PackedTimeline extends Omit<Timeline, 'threads'> {
  names: string[];
  threads: (Omit<TimelineThread, 'spans'> & { spans: number[][] })[];
}

export function pack(timeline: Timeline): PackedTimeline {
  const names = new Map<string, number>();
  const packSpan = (span: TimelineSpan): number[] => {
    const name = names.get(span.name) ?? names.size;
    names.set(span.name, name);
    const start = Math.round(span.start * NS_PER_MS);
    const length = Math.round(span.end * NS_PER_MS) - start;
    const { kind, peer, number, isUnfinished } = span;
    return [codeOf(kind), name, start, length, peer, number, isUnfinished ? 1 : 0];
  };
  const threads = timeline.threads.map((each) => ({ ...each, spans: each.spans.map(packSpan) }));
  return { ...timeline, threads, names: [...names.keys()] };
}

export function unpack({ names, threads, ...rest }: PackedTimeline): Timeline {
  const unpackSpan = ([kind, name, start, length, peer, number, open]: number[]): TimelineSpan => ({
    kind: KINDS[kind],
    name: names[name],
    start: start / NS_PER_MS,
    end: (start + length) / NS_PER_MS,
    peer,
    number,
    isUnfinished: open === 1,
  });
  return {
    ...rest,
    threads: threads.map((each) => ({ ...each, spans: each.spans.map(unpackSpan) })),
  };
}
