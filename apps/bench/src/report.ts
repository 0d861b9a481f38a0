// Results as text.
import type { Result, Standing } from './result.js';

const digits = new Intl.NumberFormat('en-US', { maximumSignificantDigits: 3 });

export const figure = (value?: number): string => (value === undefined ? '' : digits.format(value));

/** Lines up cells: the first `textColumns` to the left, and the rest to the right. */
function table(rows: string[][], textColumns: number): string[] {
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => row[column].length)));
  const pad = (cell: string, column: number) =>
    column < textColumns ? cell.padEnd(widths[column]) : cell.padStart(widths[column]);
  return rows.map((row) => `  ${row.map(pad).join('   ')}`.trimEnd());
}

function standingRow({ contender, median, p99, mean, rounds }: Standing): string[] {
  const medians = rounds.map((round) => round.median);
  const range = `${figure(Math.min(...medians))}–${figure(Math.max(...medians))}`;
  return [contender, figure(median), figure(p99), figure(mean), range];
}

function measured({ target, verdict, unit }: Result): string {
  if (!verdict) return '';
  const value = figure(verdict.value);
  if (target.kind === 'absolute') return `${value} ${unit}`;
  return `${value}× ${target.kind === 'speedup' ? 'the speed' : 'the cost'} of ${verdict.rival}`;
}

function wanted({ target }: Result): string {
  if (target.kind !== 'speedup')
    return target.atMost === undefined ? '' : `at most ${target.atMost}`;
  return `at least ${target.atLeast}${target.aim ? `, aim ${target.aim}` : ''}`;
}

function outcome({ verdict, failures, skipped }: Result): string {
  if (skipped) return `skipped: ${skipped}`;
  if (failures.length > 0) return 'FAILED';
  if (!verdict) return 'no rival was run';
  if (verdict.met === undefined) return 'no target';
  if (!verdict.met) return 'MISSED';
  return verdict.aimMet === undefined ? 'met' : `met, aim ${verdict.aimMet ? 'met' : 'missed'}`;
}

const verdictRow = (result: Result): string[] => [
  measured(result),
  wanted(result),
  outcome(result),
];

export function describe(result: Result): string {
  const header = [result.unit, 'median', 'p99', 'mean', 'rounds'];
  return [
    `${result.name}: ${result.title}`,
    ...(result.standings.length > 0
      ? table([header, ...result.standings.map(standingRow)], 1)
      : []),
    ...result.failures.map((failure) => failure.replace(/^/gm, '  ! ')),
    `  → ${verdictRow(result).filter(Boolean).join('; ')}`,
    '',
  ].join('\n');
}

export function overview(results: Result[]): string {
  const rows = results.map((result) => [result.name, ...verdictRow(result)]);
  return table([['job', 'measured', 'target', 'verdict'], ...rows], 4).join('\n');
}
