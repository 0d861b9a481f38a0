// Where everything goes vertically: a lane for each thread, and in it a row for each depth.
import {
  findLinks,
  type Link,
  type Timeline,
  type TimelineSpan,
  type TimelineThread,
} from '../timeline/model.js';

export const ROW_HEIGHT = 20;
const LANE_PADDING = 9;
const MIN_ROWS = 2;

export interface Row {
  top: number;
  /** In order, and none overlaps another. */
  spans: TimelineSpan[];
  lane: Lane;
}

export interface Lane {
  thread: TimelineThread;
  top: number;
  height: number;
  rows: Row[];
}

export class Layout {
  readonly lanes: Lane[] = [];
  readonly links: Link[];
  readonly height: number = 0;
  readonly #rows = new Map<TimelineSpan, Row>();
  readonly #links = new Map<TimelineSpan, Link>();

  constructor(timeline: Timeline) {
    for (const thread of timeline.threads) {
      const lane = this.#laneFor(thread, this.height);
      this.lanes.push(lane);
      this.height += lane.height;
    }
    this.links = findLinks(timeline);
    for (const link of this.links) this.#links.set(link.send, link).set(link.arrival, link);
  }

  rowOf(span: TimelineSpan): Row {
    return this.#rows.get(span) as Row;
  }

  linkOf(span: TimelineSpan): Link | undefined {
    return this.#links.get(span);
  }

  /** The span at height `y` that is nearest to `time`, if one is within `slack` of it. */
  spanAt(time: number, y: number, slack: number): TimelineSpan | undefined {
    const lane = this.lanes.findLast(({ top }) => top <= y);
    const spans = lane?.rows.find(({ top }) => y >= top && y < top + ROW_HEIGHT)?.spans ?? [];
    const next = firstEndingAfter(spans, time);
    const distance = (span: TimelineSpan): number => Math.max(span.start - time, time - span.end);
    return spans
      .slice(Math.max(next - 1, 0), next + 1)
      .filter((span) => distance(span) <= slack)
      .sort((a, b) => distance(a) - distance(b))[0];
  }

  #laneFor(thread: TimelineThread, top: number): Lane {
    const lane: Lane = { thread, top, height: 0, rows: [] };
    const enclosing: TimelineSpan[] = [];
    for (const span of thread.spans) {
      while ((enclosing.at(-1)?.end ?? Infinity) <= span.start) enclosing.pop();
      const depth = enclosing.push(span) - 1;
      lane.rows[depth] ??= { top: top + LANE_PADDING + depth * ROW_HEIGHT, spans: [], lane };
      lane.rows[depth].spans.push(span);
      this.#rows.set(span, lane.rows[depth]);
    }
    lane.height = Math.max(lane.rows.length, MIN_ROWS) * ROW_HEIGHT + 2 * LANE_PADDING;
    return lane;
  }
}

/** The index of the first span in a row that does not end before `time`. */
export function firstEndingAfter(spans: TimelineSpan[], time: number): number {
  let [low, high] = [0, spans.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (spans[middle].end < time) low = middle + 1;
    else high = middle;
  }
  return low;
}
