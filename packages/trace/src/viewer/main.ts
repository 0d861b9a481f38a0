// The page's script. It runs in the browser.
import type { TimelineSpan } from '../timeline/model.js';
import { unpack } from '../timeline/packing.js';
import { showCaptions } from './captions.js';
import { addControls } from './controls.js';
import { blank, byId } from './dom.js';
import { duration } from './format.js';
import { Layout } from './layout.js';
import { Painter, paintRuler } from './painter.js';
import { showSelectors } from './selector-table.js';
import { Tooltip } from './tooltip.js';
import { Viewport } from './viewport.js';

const RULER_HEIGHT = 26;
/** How near the pointer must come to a span, in pixels. */
const REACH = 3;

const timeline = unpack(JSON.parse(byId('data').textContent));
const layout = new Layout(timeline);
const view = new Viewport(timeline.start, timeline.end, repaintSoon);
const tooltip = new Tooltip(timeline, layout);
const canvas = byId<HTMLCanvasElement>('canvas');
const ruler = byId<HTMLCanvasElement>('ruler');
const scroller = byId('scroller');
let chosen: TimelineSpan | undefined;
let frame = 0;

function repaint(): void {
  const { scrollTop, clientHeight } = scroller;
  const height = Math.min(clientHeight, layout.height);
  view.width = Math.max(canvas.clientWidth, 1);
  byId('range').textContent = `${duration(view.length)} in view`;
  paintRuler(blank(ruler, ruler.clientWidth, RULER_HEIGHT), view, RULER_HEIGHT);
  const painter = new Painter(blank(canvas, view.width, height), view, layout);
  painter.paint(scrollTop, scrollTop + height, chosen);
}

function repaintSoon(): void {
  cancelAnimationFrame(frame);
  frame = requestAnimationFrame(repaint);
}

function hover(event: MouseEvent): void {
  const y = event.offsetY + scroller.scrollTop;
  const span = layout.spanAt(view.timeAt(event.offsetX), y, REACH * view.msPerPixel);
  if (span === undefined) tooltip.hide();
  else tooltip.show(span, event);
  if (span !== chosen) repaintSoon();
  chosen = span;
}

function reveal(span: TimelineSpan): void {
  chosen = span;
  view.fit(span.start, span.end);
  scroller.scrollTop = layout.rowOf(span).top - scroller.clientHeight / 2;
  scroller.scrollIntoView({ block: 'nearest' });
}

showCaptions(timeline, layout);
showSelectors(layout, reveal);
addControls(canvas, scroller, view);
canvas.addEventListener('pointermove', hover);
canvas.addEventListener('wheel', hover, { passive: true });
canvas.addEventListener('pointerleave', () => tooltip.hide());
canvas.addEventListener('dblclick', () => chosen && view.fit(chosen.start, chosen.end));
scroller.addEventListener('scroll', repaintSoon);
addEventListener('resize', repaintSoon);
repaint();
// What was kept may be a sliver at the end of a long run.
if (timeline.hasOverflowed) {
  const from = timeline.threads.reduce((time, { keptFrom }) => Math.max(time, keptFrom ?? 0), 0);
  view.fit(Math.max(from, timeline.start), timeline.end);
}
