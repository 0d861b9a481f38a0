// Runs the manual's programs and the tests of public behaviour on Bun, on Deno and on Node for Windows.
// Arguments that name platforms choose them, and others choose files. `--all` runs every test and not just
// the quick ones, `--name=PATTERN` chooses among them, and `--verbose` prints how long each file took.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, existsSync, openSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join, relative } from 'node:path';
import { parseArgs } from 'node:util';
import { isPublic, MANUAL, quickEndings } from '../test/platforms/suites.js';
import { makeEmptyProject, userEnv } from './packing.mjs';
import { RUNTIMES } from './platforms/runtimes.mjs';
import { stage } from './platforms/stage.mjs';
import { writeReport } from './reports.mjs';

const FILE_PATIENCE_MS = Number(process.env.FILE_TIMEOUT ?? 300_000);
/** Most tests spend much of their time waiting. */
const AT_ONCE = availableParallelism() * 2;

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    name: { type: 'string', default: '.' },
    all: { type: 'boolean' },
    verbose: { type: 'boolean' },
  },
});
const chosen = positionals.filter((each) => each in RUNTIMES);
const filters = positionals.filter((each) => !chosen.includes(each));

function testFiles(project) {
  const files = readdirSync(join(project, 'packages'), { recursive: true })
    .map((file) => `packages/${file.replaceAll('\\', '/')}`)
    .filter(isPublic);
  const all = [MANUAL, ...files.sort()];
  const find = (ending) => all.find((file) => file.endsWith(ending)) ?? ending;
  return (values.all ? all : quickEndings.map(find)).filter(
    (file) => filters.length === 0 || filters.some((filter) => file.includes(filter)),
  );
}

const hasProcessGroups = process.platform !== 'win32';
const running = new Set();

/** Ends whatever a test file has started and left behind. */
function endGroup(child) {
  running.delete(child);
  try {
    if (hasProcessGroups) process.kill(-child.pid, 'SIGKILL');
  } catch {}
}

process.on('exit', () => running.forEach(endGroup));
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => process.exit(1));

/** Resolves to the results of the file's tests. One that did not run to its end has a failure more. */
async function runFile(project, platform, { command, env, system = platform }, file) {
  const base = join(project, `${platform}-${file.replace(/\W/g, '-')}`);
  const [report, log] = [`${base}.jsonl`, `${base}.log`];
  // A file, since Node under wine cannot write to a pipe of Linux's.
  const output = openSync(log, 'a');
  const job = { platform: system, file, report: relative(project, report), ...values };
  const args = ['test/platforms/run-file.js', JSON.stringify(job)];
  const child = spawn(command[0], [...command.slice(1), ...args], {
    cwd: project,
    env: { ...userEnv, ...env },
    stdio: ['ignore', output, output],
    timeout: FILE_PATIENCE_MS,
    killSignal: 'SIGKILL',
    detached: hasProcessGroups,
  });
  running.add(child);
  const [code, signal] = await once(child, 'exit');
  endGroup(child);
  closeSync(output);
  const lines = existsSync(report) ? readFileSync(report, 'utf8').trim().split('\n') : [];
  const results = lines.map((line) => JSON.parse(line));
  if (code === 0 && results.at(-1)?.state === 'done') return results;
  const error = `It ended with ${signal ?? code}.\n${readFileSync(log, 'utf8').slice(-2000)}`;
  return [...results, { name: results.at(-1)?.name ?? file, state: 'fail', error }];
}

async function testOn(platform, project) {
  const start = performance.now();
  const runtime = RUNTIMES[platform]();
  const files = testFiles(project);
  const counts = { pass: 0, 'left out': 0 };
  const failures = [];
  function fail(name, error) {
    failures.push({ name, error });
    console.log(`FAIL on ${platform}: ${name}\n${error}\n`);
  }
  async function work() {
    for (let file = files.shift(); file !== undefined; file = files.shift()) {
      const began = performance.now();
      for (const { name, state, error, duration } of await runFile(
        project,
        platform,
        runtime,
        file,
      )) {
        if (state in counts) counts[state]++;
        if (values.verbose && duration > 3000)
          console.log(`${(duration / 1000).toFixed(1)} s   slow: ${name}`);
        if (state === 'fail') fail(`${file} > ${name}`, error);
      }
      if (values.verbose) console.log(`${secondsSince(began)} ${platform}: ${file}`);
    }
  }
  // The files that were running then fail too, each with the name of its test.
  runtime.onLost?.((reason) => {
    fail('the system', reason);
    files.length = 0;
    running.forEach(endGroup);
  });
  await Promise.all(Array.from({ length: AT_ONCE }, work)).finally(runtime.stop);
  const { pass } = counts;
  console.log(
    `${platform}: ${pass} passed, ${failures.length} failed, ${counts['left out']} left out, in ${secondsSince(start)}`,
  );
  return { pass, failures };
}

function secondsSince(start) {
  return `${((performance.now() - start) / 1000).toFixed(1)} s`;
}

const folder = makeEmptyProject();
process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
const project = await stage(folder);
for (const platform of chosen.length > 0 ? chosen : Object.keys(RUNTIMES)) {
  const { pass, failures } = await testOn(platform, project).catch((error) => {
    console.log(`FAIL on ${platform}: ${error.message}`);
    return { pass: 0, failures: [{ name: 'starting', error: error.message }] };
  });
  writeReport(platform, pass, failures);
  if (failures.length > 0 || pass === 0) process.exitCode = 1;
}
