import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test } from 'vitest';
import { outputOf, runProgram } from '../support/programs.js';
import { scripts } from './fixtures/programs/process-end.js';
import { fixture } from './harness/targets.js';

test.concurrent.for(Object.keys(scripts))(
  'a process that ends by itself %s',
  async (name, { expect }) => {
    const { lines = [], warning = /^$/ } = scripts[name];
    const env = { END_SCRIPT: name };
    expect(await runProgram(fixture('programs/process-end.js'), [], { env })).toEqual({
      code: 0,
      signal: null,
      stdout: lines.map((line) => `${line}\n`).join(''),
      stderr: expect.stringMatching(warning),
    });
  },
);

test.concurrent.for(['close', 'dispose', 'none'])(
  "a thread's coverage and CPU profile are written, with the ending: %s",
  async (ending, { expect, onTestFinished }) => {
    const folder = mkdtempSync(join(tmpdir(), 'profiles-'));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    const seen = await outputOf(fixture('programs/profiled.js'), [ending], {
      execArgv: ['--cpu-prof', `--cpu-prof-dir=${folder}`],
      env: { NODE_V8_COVERAGE: folder },
    });
    const names = ending === 'none' ? readdirSync(folder) : JSON.parse(seen);
    // The thread's id is the last number but one in a profile's name, and the last in that of coverage.
    const [profile, coverage] = [/\.1\.\d+\.cpuprofile$/, /^coverage-.*-1\.json$/].map((pattern) =>
      JSON.parse(
        readFileSync(
          join(
            folder,
            names.find((name) => pattern.test(name)),
          ),
        ),
      ),
    );
    expect(profile.nodes.length).toBeGreaterThan(0);
    expect(JSON.stringify(coverage)).toContain('"coveredOnThread"');
  },
);
