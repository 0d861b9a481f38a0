// The watchdog's round of all threads.
import { inspectThreads } from 'threadloop';
import type { Session } from '../instrument/session-data.js';
import { ENTRIES_PER_LINK, InTransit, type WaitingMessage } from '../memory/in-transit.js';
import { type CalloutKind, NOBODY } from '../memory/kinds.js';
import { type Identity, Lanes } from '../memory/lanes.js';
import { Names } from '../memory/names.js';
import {
  currentCallout,
  isHeldByOtherCode,
  isInEarlierCallout,
  type Look,
  whyHeld,
  whyRunning,
} from './diagnosis.js';
import type { Finding, StallReason } from './stall.js';

export interface Beat {
  session: Session;
  calloutLimit: number;
  heldLimit: number;
  /** The ids of the threads that had messages waiting when the watchdog started. */
  backlogged: number[];
}

/** A finding, and what tells it from another stall for as long as it lasts. */
type Keyed = [key: string, finding: Finding];

export class Patrol {
  readonly #beat: Beat;
  readonly #lanes: Lanes;
  readonly #inTransit: InTransit;
  readonly #backlogged: Set<number>;
  /** The stalls of the last round, each with the reasons that have been given for it. */
  #known = new Map<string, Set<StallReason>>();
  /** For each lane: how many spans it had opened when last seen in no callout, and since when. */
  readonly #lulls = new Map<number, { opened: number; since: number }>();

  constructor(beat: Beat) {
    const names = new Names(beat.session.names);
    this.#beat = beat;
    this.#lanes = new Lanes(beat.session.lanes, names);
    this.#inTransit = new InTransit(beat.session.own, names);
    this.#backlogged = new Set(beat.backlogged);
  }

  /** The stalls that are new since the last round, or have a new reason. */
  makeRound(): Finding[] {
    // In this order, so that a pause of this thread's own is never taken for a stall: a message
    // that was old at `time` and is still listed was waiting all through the look.
    const time = performance.now();
    const looks = this.#lookAround();
    const messages = this.#inTransit.readAll();
    const queues = new Map<number, WaitingMessage[]>(
      looks.map(({ status }) => [status.thread.id, []]),
    );
    for (const message of messages) {
      const queue = queues.get(message.to);
      if (queue === undefined) this.#forgetIfOld(message, time);
      else queue.push(message);
    }
    const found = new Map<string, Finding>();
    for (const look of looks) {
      const queue = queues.get(look.status.thread.id) ?? [];
      for (const [key, finding] of this.#examine(look, queue, time)) {
        const fullKey = `${finding.thread.id} ${finding.type} ${key}`;
        if (!found.has(fullKey)) found.set(fullKey, finding);
      }
    }
    return this.#newsAmong(found);
  }

  #newsAmong(found: Map<string, Finding>): Finding[] {
    const before = this.#known;
    this.#known = new Map();
    const news: Finding[] = [];
    for (const [key, finding] of found) {
      const reasons = before.get(key) ?? new Set();
      if (!reasons.has(finding.reason)) news.push(finding);
      this.#known.set(key, reasons.add(finding.reason));
    }
    return news;
  }

  #lookAround(): Look[] {
    const statuses = inspectThreads();
    const lanes = new Map(this.#lanes.readAll().map((lane) => [lane.id, lane]));
    const identify = (id: number): Identity => {
      const thread = statuses.find((each) => each.thread.id === id)?.thread ?? lanes.get(id);
      return { id, name: thread?.name ?? `thread-${id}` };
    };
    return statuses.map((status) => ({ status, lane: lanes.get(status.thread.id), identify }));
  }

  *#examine(look: Look, queue: WaitingMessage[], time: number): Generator<Keyed> {
    yield* this.#longCallout(look, time);
    yield* this.#longCallback(look, time);
    yield* this.#earlierCall(look, queue.length, time);
    for (const message of queue) {
      // An old one was taken up before its thread had heard of the watchdog.
      if (look.status.queued === 0) this.#forgetIfOld(message, time);
      else if (time - message.sentAt >= this.#beat.heldLimit) yield held(look, message, time);
    }
  }

  *#longCallout(look: Look, time: number): Generator<Keyed> {
    const span = currentCallout(look);
    if (span === undefined && !isInEarlierCallout(look)) return;
    const start = span?.start ?? this.#beat.session.startedAt;
    const duration = time - Math.max(start, look.lane?.runEndedAt ?? 0);
    if (duration < this.#beat.calloutLimit) return;
    const finding: Finding = {
      ...about(look, 'callout', duration),
      mode: look.lane?.open.findLast(({ kind }) => kind === 'run')?.name ?? look.status.mode,
      selector: span?.name,
      kind: span?.kind as CalloutKind | undefined,
      caller: span === undefined || span.peer === NOBODY ? undefined : look.identify(span.peer),
      ...whyRunning(look),
    };
    yield [String(start), finding];
  }

  /** Node's callbacks announce neither start nor end, so one is timed from the first sign of it. */
  *#longCallback(look: Look, time: number): Generator<Keyed> {
    const { lane, status } = look;
    if (lane === undefined || currentCallout(look) !== undefined) return;
    const { index, opened, awaiting } = lane;
    const before = this.#lulls.get(index);
    const since = before?.opened === opened ? before.since : performance.now();
    this.#lulls.set(index, { opened, since });
    if (!isHeldByOtherCode(look) || isInEarlierCallout(look)) return;
    const isBlocked = status.state === 'blocked';
    const duration = Math.min(time - since, isBlocked ? Infinity : status.unresponsiveFor);
    if (duration < this.#beat.calloutLimit) return;
    yield ['callback', { ...about(look, 'callout', duration), awaiting, ...whyRunning(look) }];
  }

  /** Messages from before the watchdog show only as a queue that is longer than is accounted for. */
  *#earlierCall(look: Look, listed: number, time: number): Generator<Keyed> {
    const { thread, queued } = look.status;
    if (queued <= listed || listed >= ENTRIES_PER_LINK / 2) this.#backlogged.delete(thread.id);
    const duration = time - this.#beat.session.startedAt;
    if (!this.#backlogged.has(thread.id) || duration < this.#beat.heldLimit) return;
    yield ['', { ...about(look, 'held', duration), ...whyHeld(look, undefined) }];
  }

  #forgetIfOld(message: WaitingMessage, time: number): void {
    if (time - message.sentAt >= this.#beat.heldLimit) this.#inTransit.remove(message);
  }
}

function about(look: Look, type: Finding['type'], duration: number): Omit<Finding, 'reason'> {
  const { thread, mode } = look.status;
  const identity = { id: thread.id, name: thread.name };
  return { type, thread: identity, selector: undefined, kind: undefined, duration, mode };
}

/** Calls of one selector that wait together count as one stall. */
function held(look: Look, message: WaitingMessage, time: number): Keyed {
  const { kind, name, from, modes, sentAt } = message;
  const finding: Finding = {
    ...about(look, 'held', time - sentAt),
    selector: name,
    kind,
    caller: look.identify(from),
    modes,
    ...whyHeld(look, message),
  };
  return [`${kind} ${name}`, finding];
}
