// The table of callouts by name: how often each ran, how long it was queued, and how long it took.
import { isCallout } from '../memory/kinds.js';
import type { TimelineSpan } from '../timeline/model.js';
import { byId, element } from './dom.js';
import { count, duration } from './format.js';
import type { Layout } from './layout.js';
import { swatch } from './palette.js';

class Tally {
  count = 0;
  sum = 0;
  max = 0;

  add(value: number): void {
    this.count++;
    this.sum += value;
    this.max = Math.max(this.max, value);
  }
}

interface Totals {
  longest: TimelineSpan;
  queued: Tally;
  running: Tally;
}

interface Column {
  heading: string;
  value(totals: Totals): number | string | undefined;
  format?(value: number): string;
}

const timeColumns = (tally: 'queued' | 'running', title: string): Column[] =>
  Object.entries({
    total: ({ sum }: Tally) => sum,
    mean: (each: Tally) => each.sum / each.count,
    max: ({ max }: Tally) => max,
  }).map(([name, measure]) => ({
    heading: `${title}, ${name}`,
    value: (totals) => (totals[tally].count > 0 ? measure(totals[tally]) : undefined),
    format: duration,
  }));

const RUNNING_COLUMNS = timeColumns('running', 'Running');
const COLUMNS: Column[] = [
  { heading: 'Selector', value: ({ longest }) => longest.name },
  { heading: 'Kind', value: ({ longest }) => longest.kind },
  { heading: 'Count', value: ({ running }) => running.count, format: count },
  ...timeColumns('queued', 'Queued'),
  ...RUNNING_COLUMNS,
];

function totalsOf(layout: Layout): Totals[] {
  const all = new Map<string, Totals>();
  for (const span of layout.lanes.flatMap(({ thread }) => thread.spans)) {
    if (!isCallout(span.kind)) continue;
    const key = `${span.kind} ${span.name}`;
    const totals = all.get(key) ?? { longest: span, queued: new Tally(), running: new Tally() };
    all.set(key, totals);
    if (span.end - span.start > totals.running.max) totals.longest = span;
    totals.running.add(span.end - span.start);
    const link = layout.linkOf(span);
    if (link !== undefined) totals.queued.add(span.start - link.send.start);
  }
  return [...all.values()];
}

function rowOf(totals: Totals, onPick: (span: TimelineSpan) => void): HTMLElement {
  const [name, ...others] = COLUMNS.map(({ value, format }) => {
    const found = value(totals);
    return typeof found === 'number' && format ? format(found) : String(found ?? '–');
  });
  const first = element('td', swatch(totals.longest.kind), element('button', name));
  const row = element('tr', first, ...others.map((text) => element('td', text)));
  row.title = 'Show the longest';
  row.onclick = () => onPick(totals.longest);
  return row;
}

export function showSelectors(layout: Layout, onPick: (span: TimelineSpan) => void): void {
  const table = byId<HTMLTableElement>('selectors');
  const rows = totalsOf(layout).map((totals) => ({ totals, row: rowOf(totals, onPick) }));
  const headings = COLUMNS.map(({ heading }) => element('th', element('button', heading)));
  const sortBy = (column: Column): void => {
    const chosen = headings[COLUMNS.indexOf(column)];
    const usual = column.format ? 'descending' : 'ascending';
    const reverse = column.format ? 'ascending' : 'descending';
    const order = chosen.ariaSort === usual ? reverse : usual;
    for (const heading of headings) heading.ariaSort = heading === chosen ? order : null;
    rows.sort((a, b) => {
      const [x = -1, y = -1] = [column.value(a.totals), column.value(b.totals)];
      return (Number(x > y) - Number(x < y)) * (order === 'ascending' ? 1 : -1);
    });
    for (const { row } of rows) table.tBodies[0].append(row);
  };
  for (const [index, heading] of headings.entries()) heading.onclick = () => sortBy(COLUMNS[index]);
  table.rows[0].append(...headings);
  sortBy(RUNNING_COLUMNS[0]);
}
