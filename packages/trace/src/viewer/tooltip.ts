import { isCallout, NOBODY } from '../memory/kinds.js';
import { labelOf, type Timeline, type TimelineSpan, threadNamer } from '../timeline/model.js';
import { byId, element } from './dom.js';
import { duration } from './format.js';
import type { Layout } from './layout.js';
import { swatch } from './palette.js';

const GAP = 14;

export class Tooltip {
  readonly #box = byId('tooltip');
  readonly #layout: Layout;
  readonly #origin: number;
  readonly #nameOf: (id: number) => string;

  constructor(timeline: Timeline, layout: Layout) {
    this.#layout = layout;
    this.#origin = timeline.start;
    this.#nameOf = threadNamer(timeline);
  }

  hide(): void {
    this.#box.hidden = true;
  }

  show(span: TimelineSpan, { clientX, clientY }: MouseEvent): void {
    const box = this.#box;
    const facts = this.#factsOf(span).flatMap(([term, value]) => [
      element('dt', term),
      element('dd', value),
    ]);
    box.replaceChildren(swatch(span.kind), element('b', labelOf(span)), element('dl', ...facts));
    box.hidden = false;
    // It is measured where nothing narrows it.
    box.style.left = '0';
    const beside = (at: number, size: number, room: number): string =>
      `${Math.max(at + GAP + size < room ? at + GAP : at - GAP - size, 0)}px`;
    box.style.top = beside(clientY, box.offsetHeight, innerHeight);
    box.style.left = beside(clientX, box.offsetWidth, innerWidth);
  }

  #factsOf(span: TimelineSpan): string[][] {
    const { kind, name, peer, start, end, isUnfinished } = span;
    const link = this.#layout.linkOf(span);
    const facts = [['thread', this.#layout.rowOf(span).lane.thread.name]];
    if (isCallout(kind)) facts.push(['kind', kind]);
    if (kind === 'sleep') facts.push(['mode', name]);
    if (peer !== NOBODY) {
      const relation = kind === 'wait' ? 'blocked on' : kind === 'send' ? 'to' : 'from';
      facts.push([relation, this.#nameOf(peer)]);
    }
    facts.push(['at', `${(start - this.#origin).toFixed(3)} ms`]);
    if (link !== undefined) facts.push(['queued', duration(link.arrival.start - link.send.start)]);
    if (kind === 'send' && link === undefined) facts.push(['fate', 'no record that it ran']);
    else if (link?.arrival.kind === 'drop') facts.push(['fate', 'dropped']);
    if (kind === 'send' || kind === 'drop') return facts;
    const length = duration(end - start) + (isUnfinished ? ', unfinished' : '');
    return [...facts, [isCallout(kind) ? 'ran' : 'lasted', length]];
  }
}
