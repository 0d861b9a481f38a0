// A timeline in Chrome's trace-event format. Its times are microseconds.
import { NOBODY } from '../memory/kinds.js';
import {
  findLinks,
  labelOf,
  type Timeline,
  type TimelineSpan,
  type TimelineThread,
  threadNamer,
} from './model.js';

export interface TraceEvent {
  /** `X` a span, `s` and `f` the two ends of a link, `i` an instant, `M` a name. */
  ph: 'X' | 's' | 'f' | 'i' | 'M';
  name: string;
  cat: string;
  pid: number;
  /** The thread's id. */
  tid: number;
  ts: number;
  dur?: number;
  id?: number;
  bp?: 'e';
  args?: Record<string, unknown>;
}

/** A link's end attaches to the span around it, so even a send must have some length. */
const MIN_DURATION_US = 0.001;

const micros = (ms: number): number => Math.round(ms * 1e6) / 1e3;

export function* chromeEvents(timeline: Timeline): Generator<TraceEvent> {
  const { pid } = process;
  const nameOf = threadNamer(timeline);
  const links = new Map<TimelineSpan, { id: number; send: TimelineSpan }>();
  for (const [index, { send, arrival }] of findLinks(timeline).entries()) {
    const link = { id: index + 1, send };
    links.set(send, link).set(arrival, link);
  }

  function* eventsOf(span: TimelineSpan, tid: number): Generator<TraceEvent> {
    const link = links.get(span);
    const ts = micros(span.start);
    const dur = Math.max(Math.round((micros(span.end) - ts) * 1e3) / 1e3, MIN_DURATION_US);
    const args = argsOf(span, link?.send, nameOf);
    yield { ph: 'X', name: labelOf(span), cat: span.kind, pid, tid, ts, dur, args };
    if (link === undefined) return;
    const flow = { name: link.send.name, cat: 'call', pid, tid, ts, id: link.id };
    yield span === link.send ? { ph: 's', ...flow } : { ph: 'f', ...flow, bp: 'e' };
  }

  yield metadata('process_name', 0, timeline.title);
  for (const thread of timeline.threads) {
    yield metadata('thread_name', thread.id, thread.name);
    for (const span of thread.spans) yield* eventsOf(span, thread.id);
    yield* instantsOf(thread);
  }
}

function argsOf(
  span: TimelineSpan,
  send: TimelineSpan | undefined,
  nameOf: (id: number) => string,
): Record<string, unknown> {
  const { kind, name, peer } = span;
  const args: Record<string, unknown> = {};
  if (kind === 'run' || kind === 'sleep') args.mode = name;
  else if (kind === 'send') args.to = nameOf(peer);
  else if (kind === 'wait') args.on = nameOf(peer);
  else if (peer !== NOBODY) args.from = nameOf(peer);
  if (send !== undefined && send !== span) args.queuedUs = micros(span.start - send.start);
  if (span.isUnfinished) args.unfinished = true;
  return args;
}

function metadata(name: string, tid: number, value: string): TraceEvent {
  return { ph: 'M', name, cat: '__metadata', pid: process.pid, tid, ts: 0, args: { name: value } };
}

function* instantsOf({ id, exit, keptFrom }: TimelineThread): Generator<TraceEvent> {
  const instant = { ph: 'i', cat: 'thread', pid: process.pid, tid: id } as const;
  if (keptFrom !== undefined) {
    yield { ...instant, name: 'earlier events overwritten', ts: micros(keptFrom) };
  }
  if (exit !== undefined) {
    yield { ...instant, name: 'exit', ts: micros(exit.time), args: { code: exit.code } };
  }
}

/** The file's text, in pieces. */
export function* chromeJson(timeline: Timeline): Generator<string> {
  let before = '{"traceEvents":[\n';
  for (const event of chromeEvents(timeline)) {
    yield before + JSON.stringify(event);
    before = ',\n';
  }
  yield '\n]}\n';
}
