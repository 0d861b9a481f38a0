// Draws what is in view. The work depends on the pixels, and little on how many spans share one.
import { type Link, labelOf, type TimelineSpan } from '../timeline/model.js';
import { firstEndingAfter, type Lane, type Layout, ROW_HEIGHT, type Row } from './layout.js';
import { ARROW, COLOURS, FAINT_RULE, INK, MUTED_INK, RULE } from './palette.js';
import type { Viewport } from './viewport.js';

const BAR_HEIGHT = ROW_HEIGHT - 2;
const MIN_LABEL_WIDTH = 30;
/** Of the arrows between two lanes, one is drawn for each stretch of this many pixels. */
const ARROW_SPACING = 28;
const ARROW_HEAD = 6;

export class Painter {
  readonly #context: CanvasRenderingContext2D;
  readonly #view: Viewport;
  readonly #layout: Layout;

  constructor(context: CanvasRenderingContext2D, view: Viewport, layout: Layout) {
    this.#context = context;
    this.#view = view;
    this.#layout = layout;
  }

  paint(top: number, bottom: number, chosen: TimelineSpan | undefined): void {
    const context = this.#context;
    const view = this.#view;
    context.translate(0, -top);
    context.fillStyle = FAINT_RULE;
    for (const time of view.ticks().times) {
      context.fillRect(Math.round(view.xOf(view.origin + time)), top, 1, bottom - top);
    }
    for (const lane of this.#layout.lanes) {
      if (lane.top < bottom && lane.top + lane.height > top) this.#lane(lane);
    }
    this.#arrows(top, bottom);
    if (chosen !== undefined) this.#highlight(chosen);
  }

  #lane({ thread, top, height, rows }: Lane): void {
    const context = this.#context;
    for (const row of rows) this.#row(row);
    if (thread.keptFrom !== undefined) {
      const width = this.#clampedX(thread.keptFrom);
      context.fillStyle = '#ffffffb0';
      context.fillRect(0, top, width, height);
      context.fillStyle = MUTED_INK;
      this.#text('older events were overwritten', 0, width, top + height - ROW_HEIGHT);
    }
    context.fillStyle = RULE;
    context.fillRect(0, top + height - 1, this.#view.width, 1);
  }

  #row({ spans, top }: Row): void {
    const context = this.#context;
    const view = this.#view;
    for (let i = firstEndingAfter(spans, view.start); spans[i]?.start <= view.end; ) {
      const span = spans[i];
      const [x, width] = this.#extent(span);
      context.fillStyle = COLOURS[span.kind];
      context.fillRect(x, top, width > 3 ? width - 1 : width, BAR_HEIGHT);
      context.fillStyle = span.kind === 'sleep' ? MUTED_INK : INK;
      if (width >= MIN_LABEL_WIDTH) this.#text(labelOf(span), x, width, top);
      i = Math.max(i + 1, width > 1 ? 0 : firstEndingAfter(spans, view.timeAt(x + 1)));
    }
  }

  #text(text: string, x: number, width: number, top: number): void {
    const context = this.#context;
    context.save();
    context.beginPath();
    context.rect(x, top, width - 3, BAR_HEIGHT);
    context.clip();
    context.fillText(text, Math.max(x, 0) + 4, top + BAR_HEIGHT / 2 + 1);
    context.restore();
  }

  #arrows(top: number, bottom: number): void {
    const view = this.#view;
    const drawn = new Set<string>();
    for (const link of this.#layout.links) {
      const { send, arrival } = link;
      // An arrow that only passes through says nothing, and a long queue would make thousands.
      const anchor = arrival.start <= view.end ? arrival.start : send.start;
      if (anchor < view.start || anchor > view.end) continue;
      const [from, to] = [this.#layout.rowOf(send), this.#layout.rowOf(arrival)];
      if (![from, to].some((row) => row.top > top - ROW_HEIGHT && row.top < bottom)) continue;
      const key = `${from.lane.top} ${to.lane.top} ${Math.floor(view.xOf(anchor) / ARROW_SPACING)}`;
      if (!drawn.has(key)) this.#arrow(link, ARROW, 1);
      drawn.add(key);
    }
  }

  #arrow({ send, arrival }: Link, colour: string, lineWidth: number): void {
    const context = this.#context;
    const [fromTop, toTop] = [this.#layout.rowOf(send).top, this.#layout.rowOf(arrival).top];
    const isDown = toTop > fromTop;
    const [x0, y0] = [this.#view.xOf(send.start), fromTop + (isDown ? BAR_HEIGHT : 0)];
    const [x1, y1] = [this.#view.xOf(arrival.start), toTop + (isDown ? 0 : BAR_HEIGHT)];
    const angle = Math.atan2(y1 - y0, x1 - x0);
    Object.assign(context, { strokeStyle: colour, fillStyle: colour, lineWidth });
    context.beginPath();
    context.moveTo(x0, y0);
    context.lineTo(x1, y1);
    context.stroke();
    context.beginPath();
    context.moveTo(x1, y1);
    for (const side of [angle - 0.45, angle + 0.45]) {
      context.lineTo(x1 - ARROW_HEAD * Math.cos(side), y1 - ARROW_HEAD * Math.sin(side));
    }
    context.fill();
  }

  #highlight(span: TimelineSpan): void {
    const link = this.#layout.linkOf(span);
    Object.assign(this.#context, { strokeStyle: INK, lineWidth: 1.5 });
    for (const each of link ? [link.send, link.arrival] : [span]) {
      const [x, width] = this.#extent(each);
      this.#context.strokeRect(x, this.#layout.rowOf(each).top, width, BAR_HEIGHT);
    }
    if (link !== undefined) this.#arrow(link, INK, 1.75);
  }

  #extent({ start, end }: TimelineSpan): [x: number, width: number] {
    const x = this.#clampedX(start);
    return [x, Math.max(this.#clampedX(end) - x, 1)];
  }

  #clampedX(time: number): number {
    return Math.min(Math.max(this.#view.xOf(time), -4), this.#view.width + 4);
  }
}

export function paintRuler(
  context: CanvasRenderingContext2D,
  view: Viewport,
  height: number,
): void {
  const { step, times } = view.ticks();
  const [unit, size] = step >= 1000 ? ['s', 1000] : ['ms', 1];
  const digits = Math.max(Math.ceil(-Math.log10(step / size) - 1e-9), 0);
  for (const time of times) {
    const x = Math.round(view.xOf(view.origin + time));
    context.fillStyle = RULE;
    context.fillRect(x, 0, 1, height);
    context.fillStyle = MUTED_INK;
    context.fillText(`${(time / size).toFixed(digits)} ${unit}`, x + 5, height / 2);
  }
}
