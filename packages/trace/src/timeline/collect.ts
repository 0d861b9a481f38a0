// From shared memory to a timeline. It needs no help from the threads, which may go on writing.
import type { Session } from '../instrument/session-data.js';
import { type Block, Journal } from '../memory/journal.js';
import { type Identity, type LaneState, Lanes } from '../memory/lanes.js';
import { Names } from '../memory/names.js';
import type { Span } from '../memory/records.js';
import { LONG_CALLBACK_MS } from './callbacks.js';
import type { Timeline, TimelineSpan, TimelineThread } from './model.js';

/** A thread that was there before the trace, and what it was in the middle of. */
export interface EarlierThread extends Identity {
  doing: Pick<Span, 'kind' | 'name' | 'peer'> | undefined;
}

export interface Recording {
  title: string;
  session: Session;
  earlier: EarlierThread[];
}

interface Remains extends Identity {
  blocks: Map<number, Span[]>;
  lane?: LaneState;
  doing?: EarlierThread['doing'];
}

export function collect({ title, session, earlier }: Recording, end: number): Timeline {
  const names = new Names(session.names);
  const journal = new Journal(session.own);
  // In this order: a span that ends meanwhile is then found twice, and never missed.
  const lanes = new Lanes(session.lanes, names).readAll();
  const blocks = journal.readAll(
    lanes.map(({ index }) => index),
    names,
  );
  const start = session.startedAt;
  const threads = gather(lanes, blocks, earlier).map((each) => threadFrom(each, start, end));
  return { title, start, end, hasOverflowed: journal.hasOverflowed, threads };
}

function gather(lanes: LaneState[], blocks: Block[], earlier: EarlierThread[]): Remains[] {
  const threads = new Map<number, Remains>();
  const remainsOf = ({ id, name }: Identity): Remains => {
    if (!threads.has(id)) threads.set(id, { id, name, blocks: new Map() });
    return threads.get(id) as Remains;
  };
  for (const lane of lanes) remainsOf(lane).lane = lane;
  // Of two copies of a block, the later one is the fuller.
  for (const block of blocks) remainsOf(block).blocks.set(block.serial, block.spans);
  for (const thread of earlier) remainsOf(thread).doing = thread.doing;
  return [...threads.values()].sort((a, b) => a.id - b.id);
}

function threadFrom(remains: Remains, traceStart: number, traceEnd: number): TimelineThread {
  const { id, name, blocks, lane, doing } = remains;
  const finished = [...blocks.values()].flat();
  const exit = lane?.exit !== undefined && lane.exit.time <= traceEnd ? lane.exit : undefined;
  // A thread can be declared dead a moment before it stops.
  const lastSeen = [...finished, ...(lane?.open ?? [])].reduce((t, s) => Math.max(t, s.end), 0);
  const end = exit === undefined ? traceEnd : Math.min(Math.max(exit.time, lastSeen), traceEnd);
  const spans = [...onlyInLane(lane, finished), ...finished]
    .filter((span) => span.start <= end)
    .map((span) => (span.end > end ? { ...span, end, isUnfinished: true } : span))
    .filter((span) => span.kind !== 'busy' || span.end - span.start >= LONG_CALLBACK_MS)
    .sort(outerFirst);
  const keptFrom = startOfUnbrokenRecord(blocks);
  if (doing !== undefined && keptFrom === undefined) {
    // Its end was not announced, but came no later than the thread's first event.
    const isUnfinished = spans.length === 0;
    const until = spans[0]?.start ?? end;
    spans.unshift({ ...doing, start: traceStart, end: until, number: 0, isUnfinished });
  }
  return { id, name, exit, keptFrom, spans: cutSleeps(spans) };
}

const outerFirst = (a: Span, b: Span): number => a.start - b.start || b.end - a.end;

/** The spans that are still open, and the latest callback. */
function onlyInLane(lane: LaneState | undefined, finished: Span[]): TimelineSpan[] {
  if (lane === undefined) return [];
  const hasFinished = ({ start, kind }: Span): boolean =>
    finished.some((span) => span.start === start && span.kind === kind);
  const open = lane.open.map((span) => ({ ...span, end: Infinity }));
  return open.concat(lane.callback ?? []).filter((span) => !hasFinished(span));
}

/** A run sleeps on through the callbacks of Node's event loop, but its thread does not. */
function cutSleeps(spans: TimelineSpan[]): TimelineSpan[] {
  const pieces: TimelineSpan[] = [];
  const enclosing: TimelineSpan[] = [];
  for (const span of spans) {
    while ((enclosing.at(-1)?.end ?? Infinity) <= span.start) enclosing.pop();
    const outer = enclosing.at(-1);
    if (span.kind === 'busy' && outer?.kind === 'sleep') {
      // What is left of the sleep moves behind the callback.
      pieces.push({ ...outer, end: span.start, isUnfinished: false });
      outer.start = Math.min(span.end, outer.end);
    }
    enclosing.push(span);
  }
  const left = spans.filter(({ kind, start, end }) => kind !== 'sleep' || end > start);
  return left.concat(pieces).sort(outerFirst);
}

/** Undefined if no block is missing. */
function startOfUnbrokenRecord(blocks: Map<number, Span[]>): number | undefined {
  let serial = [...blocks.keys()].reduce((a, b) => Math.max(a, b), 0);
  while (blocks.has(serial - 1)) serial--;
  return serial === 0 ? undefined : blocks.get(serial)?.[0].end;
}
