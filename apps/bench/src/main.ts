import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { buildAgainst } from './builds.js';
import { chart } from './chart.js';
import { markdown } from './markdown.js';
import { type Options, parseOptions, USAGE } from './options.js';
import { describe, overview } from './report.js';
import type { Result } from './result.js';
import { batchesOf, runBatch } from './run.js';
import { describeMachine, type Run, thisMachine, writeRun } from './saved-run.js';

function readOptions(): Options {
  try {
    return parseOptions(process.argv.slice(2));
  } catch (error) {
    console.error(`bench: ${(error as Error).message}\nTry --help.`);
    process.exit(2);
  }
}

async function measure(options: Options): Promise<Run> {
  const scratch = mkdtempSync(join(tmpdir(), 'threadloop-bench-'));
  const running = new AbortController();
  process.on('exit', () => {
    running.abort();
    rmSync(scratch, { recursive: true, force: true, maxRetries: 3 });
  });
  process.on('SIGINT', () => process.exit(130));
  process.on('SIGTERM', () => process.exit(143));

  const { jobs, rounds, time, against } = options;
  const machine = thisMachine();
  console.log(`${describeMachine(machine)}, load average ${machine.loadAtStart.toFixed(1)}`);
  console.log(`Rounds: ${rounds}, of ${time} ms. Lower is better.\n`);
  const baseline = against && buildAgainst(against, scratch);
  const plan = { ...options, scratch, baseline, signal: running.signal };
  const results: Result[] = [];
  for (const batch of batchesOf(jobs)) {
    for (const result of await runBatch(batch, plan)) {
      console.log(describe(result));
      results.push(result);
    }
  }
  if (results.length > 1) console.log(overview(results));
  console.log(`The run took ${Math.ceil(process.uptime())} s.`);
  return { machine, rounds, time, results };
}

function draw({ results, machine }: Run, file?: string): void {
  if (file) writeFileSync(file, chart(results, describeMachine(machine)));
}

const options = readOptions();
if (options.help) {
  console.log(USAGE);
} else if (options.saved) {
  console.log(markdown(options.saved));
  draw(options.saved[0], options.chart);
} else {
  const run = await measure(options);
  if (options.json) writeRun(options.json, run);
  draw(run, options.chart);
  if (run.results.some(({ failures }) => failures.length > 0)) process.exitCode = 1;
}
