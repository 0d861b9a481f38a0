import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { availableParallelism, cpus, loadavg, tmpdir } from 'node:os';
import { join } from 'node:path';
import { chart } from './chart.js';
import { type Options, parseOptions, USAGE } from './options.js';
import { describe, overview } from './report.js';
import type { Result } from './result.js';
import { runJob } from './run.js';

const machine = {
  node: process.version,
  platform: `${process.platform} ${process.arch}`,
  cpu: cpus()[0]?.model ?? 'unknown CPU',
  cores: availableParallelism(),
  loadAtStart: loadavg()[0],
};
const machineLine = `Node ${machine.node}, ${machine.platform}, ${machine.cores} cores of ${machine.cpu}`;

function readOptions(): Options {
  try {
    return parseOptions(process.argv.slice(2));
  } catch (error) {
    console.error(`bench: ${(error as Error).message}\nTry --help.`);
    process.exit(2);
  }
}

async function measure(options: Options): Promise<Result[]> {
  const scratch = mkdtempSync(join(tmpdir(), 'threadloop-bench-'));
  const running = new AbortController();
  process.on('exit', () => {
    running.abort();
    rmSync(scratch, { recursive: true, force: true, maxRetries: 3 });
  });
  process.on('SIGINT', () => process.exit(130));
  process.on('SIGTERM', () => process.exit(143));

  console.log(`${machineLine}, load average ${machine.loadAtStart.toFixed(1)}`);
  console.log(`Rounds: ${options.rounds}, of ${options.time} ms. Lower is better.\n`);
  const results: Result[] = [];
  for (const job of options.jobs) {
    const result = await runJob(job, { ...options, scratch, signal: running.signal });
    console.log(describe(result));
    results.push(result);
  }
  if (results.length > 1) console.log(overview(results));
  return results;
}

function save(results: Result[], { rounds, time, json, chart: svg }: Options): void {
  if (json) writeFileSync(json, `${JSON.stringify({ machine, rounds, time, results }, null, 2)}\n`);
  if (svg) {
    const calls = results.filter(({ group }) => group === 'calls');
    writeFileSync(svg, chart(calls.length > 0 ? calls : results, machineLine));
  }
}

const options = readOptions();
if (options.help) {
  console.log(USAGE);
} else {
  const results = await measure(options);
  save(results, options);
  if (results.some(({ failures }) => failures.length > 0)) process.exitCode = 1;
}
