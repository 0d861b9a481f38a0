// The text around the chart.
import { KINDS } from '../memory/kinds.js';
import type { Timeline } from '../timeline/model.js';
import { byId, element } from './dom.js';
import { counted, duration } from './format.js';
import type { Lane, Layout } from './layout.js';
import { swatch } from './palette.js';

export function showCaptions(timeline: Timeline, layout: Layout): void {
  const { title, threads, start, end, hasOverflowed } = timeline;
  const spans = threads.flatMap((thread) => thread.spans);
  document.title = `${title}: threadloop timeline`;
  byId('title').textContent = title;
  byId('summary').textContent = [
    counted(threads.length, 'thread'),
    counted(layout.links.length, 'call'),
    counted(spans.length, 'event') + (hasOverflowed ? ' (the newest)' : ''),
    duration(end - start),
  ].join(' · ');
  for (const lane of layout.lanes) byId('lanes').append(captionOf(lane));
  const present = new Set(spans.map(({ kind }) => kind));
  for (const kind of KINDS) {
    if (present.has(kind)) byId('legend').append(element('li', swatch(kind), kind));
  }
}

function captionOf({ thread: { id, name, exit }, height }: Lane): HTMLElement {
  const details = `id ${id}${exit ? ` · exit code ${exit.code}` : ''}`;
  const caption = element('li', element('b', name), element('small', details));
  caption.title = name;
  caption.style.height = `${height}px`;
  caption.classList.toggle('failed', Boolean(exit?.code));
  return caption;
}
