// Results as text.
import { BASELINE } from './job.js';
import {
  crowdedMean,
  firstCallMeans,
  leadOver,
  medianOf,
  type Result,
  type Standing,
} from './result.js';

const digits = new Intl.NumberFormat('en-US', { maximumSignificantDigits: 3 });

export const figure = (value?: number): string => (value === undefined ? '' : digits.format(value));

/** Lines up cells: the first `textColumns` to the left, and the rest to the right. */
function table(rows: string[][], textColumns: number): string[] {
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => row[column].length)));
  const pad = (cell: string, column: number) =>
    column < textColumns ? cell.padEnd(widths[column]) : cell.padStart(widths[column]);
  return rows.map((row) => `  ${row.map(pad).join('   ')}`.trimEnd());
}

function roundsOf({ rounds }: Standing): string {
  const medians = rounds.map((round) => round.median);
  return `${figure(Math.min(...medians))}–${figure(Math.max(...medians))}`;
}

const COLUMNS: [heading: string, cell: (standing: Standing) => string][] = [
  ['median', ({ median }) => figure(median)],
  ['CPU', ({ cpu }) => figure(cpu)],
  ['cold', ({ cold }) => figure(cold)],
  ['p99', ({ p99 }) => figure(p99)],
  ['mean', ({ mean }) => figure(mean)],
  ['rounds', roundsOf],
  ['requests/s', ({ rate }) => figure(rate)],
];

/** It has only the columns that the job has figures for. */
function standingsTable({ unit, standings }: Result): string[] {
  if (standings.length === 0) return [];
  const columns = COLUMNS.filter(([, cell]) => standings.some(cell));
  const rows = standings.map((it) => [it.contender, ...columns.map(([, cell]) => cell(it))]);
  return table([[unit, ...columns.map(([heading]) => heading)], ...rows], 1);
}

function outcome({ comparison, verdict, unit, failures, skipped }: Result): string {
  if (skipped) return `skipped: ${skipped}`;
  if (failures.length > 0) return 'FAILED';
  if (!verdict) return 'no rival was run';
  const value = figure(verdict.value);
  if (!verdict.rival) return `${value} ${unit}${comparison === 'worst' ? ' at worst' : ''}`;
  return `${value}× ${comparison === 'speedup' ? 'the speed' : 'the cost'} of ${verdict.rival}`;
}

function besideBaseline(result: Result): string {
  const theirs = medianOf(result, BASELINE);
  if (theirs === undefined) return '';
  const lead = leadOver(result, BASELINE);
  if (lead === undefined) return `${BASELINE}: ${figure(theirs)} ${result.unit}`;
  return result.comparison === 'speedup'
    ? `${figure(lead)}× the speed of ${BASELINE}`
    : `${figure(1 / lead)}× the cost of ${BASELINE}`;
}

export function describe(result: Result): string {
  return [
    `${result.name}: ${result.title}`,
    ...standingsTable(result),
    ...result.failures.map((failure) => failure.replace(/^/gm, '  ! ')),
    `  → ${[outcome(result), besideBaseline(result)].filter(Boolean).join('; ')}`,
    '',
  ].join('\n');
}

/** The geometric means of the first-call jobs, as a sentence. Empty if there are none. */
export function describeMeans(results: Result[]): string {
  const { jobs, postMessage, fastestPeer, baseline } = firstCallMeans(results);
  const leads = [
    postMessage && `${figure(postMessage)}× the speed of postMessage`,
    fastestPeer && `${figure(fastestPeer)}× the speed of the fastest peer`,
    baseline && `${figure(baseline)}× the speed of ${BASELINE}`,
  ].filter(Boolean);
  if (jobs < 2 || leads.length === 0) return '';
  return `Geometric mean of ${jobs} first-call jobs: ${leads.join(', ')}.`;
}

function describeCrowded(results: Result[]): string {
  const aspects = ['median', 'cold', 'cpu'] as const;
  const [warm, cold, cpu] = aspects.map((aspect) => crowdedMean(results, aspect));
  if (!warm || !cold || !cpu) return '';
  return `Geometric mean of the crowded jobs: ${figure(warm)}× the speed of postMessage warm and ${figure(cold)}× cold, for ${figure(1 / cpu)}× its CPU.`;
}

export function overview(results: Result[]): string {
  const rows = results.map((result) => [result.name, outcome(result), besideBaseline(result)]);
  const means = [describeMeans(results), describeCrowded(results)].filter(Boolean);
  return `${table(rows, 3).join('\n')}\n\n${means.join('\n')}`.trimEnd();
}
