// Saved runs as the Markdown tables of docs/performance.md, with the runs side by side.
import { BASELINE } from './job.js';
import { figure } from './report.js';
import {
  type Aspect,
  crowdedMean,
  firstCallMeans,
  leadOver,
  medianOf,
  type Result,
} from './result.js';
import { describeMachine, type Run } from './saved-run.js';

/** One of the columns that a table has for each run. */
interface Column {
  heading: string;
  cell(result: Result): string;
  /** The cell in a last row, which sums the table up. */
  mean?(run: Run): string;
}

const ours: Column = { heading: 'ours', cell: ourFigure };

const fastestPeer: Column = {
  heading: 'fastest peer',
  cell: (result) => (result.verdict?.rival ? named(result, result.verdict.rival) : ''),
};

const leadOverFastest: Column = {
  heading: 'ratio',
  cell: (result) => figure(leadOver(result, result.verdict?.rival)),
};

const leadOverPostMessage: Column = {
  heading: 'ratio to postMessage',
  cell: (result) => figure(leadOver(result, 'postMessage')),
  mean: ({ results }) => figure(firstCallMeans(results).postMessage),
};

const others: Column = {
  heading: 'others',
  cell: (result) =>
    result.standings
      .filter(({ contender }) => contender !== result.subject && contender !== BASELINE)
      .map(({ contender }) => named(result, contender))
      .join('; '),
};

const cpu: Column = {
  heading: "CPU: ours / the peer's",
  cell: (result) =>
    [result.subject, result.verdict?.rival]
      .map((contender) => figure(medianOf(result, contender, 'cpu')))
      .filter(Boolean)
      .join(' / '),
};

const crowdedLead = (heading: string, aspect: Aspect): Column => ({
  heading,
  cell: (result) => figure(leadOver(result, 'postMessage', aspect)),
  mean: ({ results }) => figure(crowdedMean(results, aspect)),
});

/** `of` is a group that has a table of its own, or else a section. */
const TABLES: { of: string; heading: string; columns: Column[] }[] = [
  {
    of: 'first-calls',
    heading: 'From the first call',
    columns: [
      ours,
      fastestPeer,
      { ...leadOverFastest, mean: ({ results }) => figure(firstCallMeans(results).fastestPeer) },
      leadOverPostMessage,
    ],
  },
  { of: 'warm', heading: 'Warm', columns: [ours, fastestPeer, leadOverFastest, cpu] },
  {
    of: 'crowded',
    heading: 'More threads than cores',
    columns: [
      ours,
      crowdedLead('warm ratio', 'median'),
      crowdedLead('cold ratio', 'cold'),
      crowdedLead('CPU ratio', 'cpu'),
    ],
  },
  { of: 'pool', heading: 'The pool', columns: [ours, others, leadOverFastest, cpu] },
  { of: 'costs', heading: 'Costs', columns: [ours, others] },
];

function named(result: Result, contender: string): string {
  return `${contender}: ${figure(medianOf(result, contender))}`;
}

function ourFigure(result: Result): string {
  const { subject, section, comparison, verdict, skipped, failures } = result;
  if (skipped) return 'skipped';
  if (failures.length > 0) return 'failed';
  if (comparison === 'worst') return figure(verdict?.value);
  // Among the costs a subject may be a size, which only its name tells from the others.
  if (section === 'costs' && subject !== 'threadloop') return named(result, subject);
  return figure(medianOf(result, subject));
}

const escaped = (text: string): string =>
  text.replace(/\p{Cc}/gu, ' ').replace(/[\\|<>[\]*_`&]/g, '\\$&');

const row = (cells: string[]): string => `| ${cells.map(escaped).join(' | ')} |`;

const nodeOf = ({ node }: Run['machine']): string => `Node ${Number.parseInt(node.slice(1), 10)}`;

function table(jobs: Result[], all: Column[], runs: Run[]): string {
  // A run that an older benchmark saved has no CPU times.
  const columns = all.filter((column) => column !== cpu || jobs.some(cpu.cell));
  const across = (cell: (column: Column, run: Run) => string) =>
    runs.flatMap((run) => columns.map((column) => cell(column, run)));
  const headings = across(({ heading }, { machine }) =>
    heading === ours.heading ? `${nodeOf(machine)}: ${heading}` : heading,
  );
  const body = jobs.map(({ name, title, unit }) => [
    `${title} (${unit})`,
    ...across((column, { results }) => {
      const result = results.find((it) => it.name === name);
      return result ? column.cell(result) : '';
    }),
  ]);
  const means = across((column, run) => column.mean?.(run) ?? '');
  if (means.some(Boolean)) body.push(['geometric mean', ...means]);
  const header = ['job', ...headings];
  return [header, header.map(() => '---'), ...body].map(row).join('\n');
}

/** A row for each contender in each job, since a server has several figures. */
function serverTable(jobs: Result[], runs: Run[]): string {
  const hasCpu = jobs.some(cpu.cell);
  const headings = runs.flatMap(({ machine }) => [
    `${nodeOf(machine)}: requests a second`,
    `p99 (${jobs[0].unit})`,
    ...(hasCpu ? [`CPU a request (${jobs[0].unit})`] : []),
  ]);
  const body = jobs.flatMap(({ name, title }) => {
    const results = runs.map((run) => run.results.find((it) => it.name === name));
    const standings = results.flatMap((result) => result?.standings ?? []);
    return [...new Set(standings.map(({ contender }) => contender))].map((contender) => [
      title,
      contender,
      ...results.flatMap((result) => {
        const standing = result?.standings.find((it) => it.contender === contender);
        const figures = [standing?.rate, standing?.p99, ...(hasCpu ? [standing?.cpu] : [])];
        return result?.failures.length
          ? figures.map((_, n) => (n ? '' : 'failed'))
          : figures.map(figure);
      }),
    ]);
  });
  const header = ['job', 'server', ...headings];
  return [header, header.map(() => '---'), ...body].map(row).join('\n');
}

export function markdown(runs: Run[]): string {
  const machines = runs.map(({ machine, rounds }) =>
    escaped(`- ${describeMachine(machine)}. Rounds: ${rounds}.`),
  );
  const jobs = new Map(runs.flatMap(({ results }) => results).map((job) => [job.name, job]));
  const isOfServer = (job: Result) => job.group === 'server';
  const tableOf = ({ group, section }: Result) =>
    group === 'crowded' || group === 'pool' ? group : section;
  const tables = TABLES.flatMap(({ of, heading, columns }) => {
    const rows = [...jobs.values()].filter((job) => tableOf(job) === of && !isOfServer(job));
    return rows.length > 0 ? [`## ${heading}`, table(rows, columns, runs)] : [];
  });
  const serverJobs = [...jobs.values()].filter(isOfServer);
  if (serverJobs.length > 0) tables.push('## The server', serverTable(serverJobs, runs));
  return [machines.join('\n'), ...tables].join('\n\n');
}
