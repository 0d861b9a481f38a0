import { accessSync, constants, statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { checkBuilt } from './builds.js';
import type { Job } from './job.js';
import { contendersOf, jobs } from './jobs.js';
import { type Run, readRun } from './saved-run.js';

const groups = [...new Set(jobs.map((job) => job.group))];
const namesIn = (group: string) => jobs.filter((job) => job.group === group).map((job) => job.name);
const labelsOf = (job: Job) => [job.section, job.group, job.name];

export const USAGE = `Usage: npm run bench -- [options]

Measures threadloop beside its peers: each in a process of its own, in interleaved rounds, with
results checked. A ratio compares medians, with the best peer that can do the job. CPU is the time
of all threads for each operation. A guarded call has a timeout and carries a context.

  --only JOB[,JOB]     these jobs, groups or sections (default: all)
  --peers NAME[,NAME]  these peers beside threadloop, or none (default: all)
  --rounds N           rounds for each job (default: 3)
  --time MS            how long a warm trial measures, after warming up at least as long (default: 200)
  --tree DIR           the folder for the checksum job (default: 20,000 generated files)
  --against DIR        also measure the packages of the built checkout in DIR, as "baseline"
  --json FILE          write every figure to FILE
  --chart FILE         draw the first-calls and calls groups, or else the chosen jobs, as SVG in FILE
  --markdown FILE[,FILE]
                       measure nothing, and print files from --json side by side as Markdown tables;
                       --chart then draws the first of them
  -h, --help           print this text

Sections:
  first-calls  a fixed number of calls, with no warm-up but one answered call
  warm         the groups calls, one-core and messages, and the job comlink
  costs        the other jobs

Groups and their jobs:
${groups.map((group) => `  ${group.padEnd(12)} ${namesIn(group).join(' ')}`).join('\n')}

Exit code: 0; 1 if a trial failed; 2 for a bad argument.`;

export interface Options {
  help: boolean;
  jobs: Job[];
  peers?: string[];
  rounds: number;
  time: number;
  tree?: string;
  against?: string;
  /** Runs to print, in place of measuring. */
  saved?: Run[];
  json?: string;
  chart?: string;
}

export function parseOptions(args: string[]): Options {
  const string = { type: 'string' } as const;
  const { values } = parseArgs({
    args,
    options: {
      only: string,
      peers: string,
      rounds: string,
      time: string,
      tree: string,
      against: string,
      markdown: string,
      json: string,
      chart: string,
      help: { type: 'boolean', short: 'h' },
    },
  });
  const only = names('--only', values.only, jobs.flatMap(labelsOf));
  if (values.tree !== undefined && !statSync(values.tree).isDirectory()) {
    throw new RangeError(`--tree: ${values.tree} is not a folder`);
  }
  if (values.markdown !== undefined) {
    const other = Object.keys(values).find((flag) => !['markdown', 'chart', 'help'].includes(flag));
    if (other) throw new RangeError(`--markdown measures nothing, so it cannot take --${other}`);
  }
  if (values.against !== undefined) checkBuilt(values.against);
  // Found out now, and not after minutes of measuring.
  for (const file of [values.json, values.chart]) if (file !== undefined) checkWritable(file);
  return {
    help: values.help ?? false,
    jobs: jobs.filter((job) => only?.some((name) => labelsOf(job).includes(name)) ?? true),
    peers: names('--peers', values.peers, ['none', ...jobs.flatMap(contendersOf)]),
    rounds: wholeNumber('--rounds', values.rounds ?? '3'),
    time: wholeNumber('--time', values.time ?? '200'),
    tree: values.tree && resolve(values.tree),
    against: values.against && resolve(values.against),
    saved: values.markdown?.split(',').map(readRun),
    json: values.json,
    chart: values.chart,
  };
}

function names(flag: string, list: string | undefined, known: string[]): string[] | undefined {
  // A comma before three zeros is part of a name, as in "10,000".
  const given = list?.split(/,(?!000(?:,|$))/);
  const unknown = given?.find((name) => !known.includes(name));
  if (unknown === undefined) return given;
  throw new RangeError(`${flag}: "${unknown}" is not one of ${[...new Set(known)].join(' ')}`);
}

function wholeNumber(flag: string, text: string): number {
  if (!/^[1-9]\d{0,5}$/.test(text)) throw new RangeError(`${flag} takes a whole number above 0`);
  return Number(text);
}

function checkWritable(file: string): void {
  const stats = statSync(resolve(file), { throwIfNoEntry: false });
  if (stats?.isDirectory()) throw new RangeError(`"${file}" is a folder`);
  accessSync(stats ? file : dirname(file), constants.W_OK);
}
