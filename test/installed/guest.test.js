// Living beside agents, loaders and test runners.
import { once } from 'node:events';
import { readFileSync, renameSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { json } from 'node:stream/consumers';
import { describe, expect, onTestFinished, test } from 'vitest';
import { readCodeBlocks } from '../../scripts/code-blocks.mjs';
import { pack, packageFolders } from '../../scripts/packing.mjs';
import { root } from '../../scripts/workspace.mjs';
import { toolPath, useProject } from '../support/project.js';

const project = useProject({
  fixture: 'guest',
  packages: packageFolders,
  tools: [
    '@opentelemetry/api',
    '@opentelemetry/exporter-trace-otlp-http',
    '@opentelemetry/sdk-trace-node',
    '@sinonjs/fake-timers',
    'comlink',
  ],
});

describe("Node's functions", () => {
  async function replacedBy(use) {
    const env = { THREADLOOP_PORT_DIR: project.path('ports') };
    return (await project.output(['replaced.js', use], { env })).split('\n').filter(Boolean);
  }

  test('are left alone by an import, on main and in a Worker', async () => {
    expect(await replacedBy('the import')).toEqual([]);
  });

  test.for([
    ['a whole life', 'Timeout.prototype.ref'],
    ['the add-ons', 'process.stdout._write'],
  ])("are replaced by %s only where the manual's table says so", async ([use, example]) => {
    const manual = readFileSync(join(root, 'docs/guarantees.md'), 'utf8');
    const table = manual.split('## What is replaced in Node')[1].split('\n## ')[0];
    const firstColumn = table.match(/^\|[^|]*/gm).join();
    const replaced = await replacedBy(use);
    expect(replaced).toContain(example);
    expect(replaced.filter((name) => !firstColumn.includes(`\`${name}\``))).toEqual([]);
  });
});

describe("the manual's recipe for OpenTelemetry", () => {
  const CALLS = 1030;

  /** `refusals` is how many requests it first asks to have sent again. */
  async function startCollector(refusals) {
    const spans = [];
    const server = createServer(async (request, response) => {
      const { resourceSpans } = await json(request);
      if (refusals-- > 0) response.writeHead(503, { 'retry-after': 1 });
      else spans.push(...resourceSpans.flatMap((each) => each.scopeSpans[0].spans));
      response.end();
    });
    onTestFinished(() => server.close());
    await once(server.listen(0, '127.0.0.1'), 'listening');
    return { spans, url: `http://127.0.0.1:${server.address().port}` };
  }

  test.for([
    ['close()', 0],
    ['the end of the process', 0],
    ['close()', 4],
  ])('loses no span or parent at %s, with %i exports refused', async ([ending, refusals]) => {
    const recipe = readCodeBlocks(join(root, 'docs/calls.md')).find(
      ({ name }) => name === 'tracing.js',
    );
    writeFileSync(project.path('tracing.js'), recipe.code);
    const { spans, url } = await startCollector(refusals);
    const env = { OTEL_EXPORTER_OTLP_TRACES_ENDPOINT: url };
    const result = await project.run(['spans.js', ending, CALLS], { env });
    expect(result).toEqual({ code: 0, stdout: '', stderr: '' });
    expect(spans).toHaveLength(2 * CALLS);
    const byName = Object.fromEntries(spans.map((span) => [span.name, span]));
    for (let index = 0; index < CALLS; index++) {
      const { traceId, spanId } = byName[`caller ${index}`];
      expect(byName[`callee ${index}`]).toMatchObject({ traceId, parentSpanId: spanId });
    }
  });
});

test.for(['sinon', 'node:test'])("%s's fake timers may come before the import", async (faker) => {
  expect(await project.output(['faked-first.js', faker])).toBe('answered ERR_TIMEOUT 0');
});

test("a thread's output leaves the report of node --test whole", async () => {
  const flags = ['--test-reporter=tap', '--test-reporter-destination=report.tap'];
  await project.output(['--test', ...flags, 'long-reports.js']);
  const report = readFileSync(project.path('report.tap'), 'utf8');
  expect(report.match(/^ *ok \d+ - report \d$/gm)).toHaveLength(10);
});

describe('ts-node', () => {
  const project = useProject({ fixture: 'ts-node', tools: ['ts-node', 'typescript-5'] });
  const env = { TS_NODE_COMPILER: 'typescript-5' };

  test.for([
    ['as a preload', ['-r', 'ts-node/register']],
    ['as a command', [toolPath('ts-node', 'dist/bin.js')]],
  ])("loads a thread's module %s", async ([, flags]) => {
    expect(await project.output([...flags, 'main.ts'], { env })).toBe('42');
  });
});

describe("Yarn's Plug'n'Play", () => {
  const project = useProject({ fixture: 'pnp', packages: [] });

  test('starts a thread from an archive, with or without its flag', async () => {
    renameSync(pack('threadloop', project.path()), project.path('threadloop.tgz'));
    const dependencies = { threadloop: 'file:./threadloop.tgz' };
    writeFileSync(project.path('package.json'), JSON.stringify({ dependencies }));
    writeFileSync(project.path('yarn.lock'), '');
    const env = {
      YARN_ENABLE_NETWORK: '0',
      YARN_ENABLE_TELEMETRY: '0',
      YARN_ENABLE_IMMUTABLE_INSTALLS: '0',
      YARN_GLOBAL_FOLDER: project.path('yarn'),
    };
    await project.output([toolPath('@yarnpkg/cli-dist', 'bin/yarn.js'), 'install'], { env });
    expect(await project.output(['editor.cjs'])).toBe('zipped');
    expect(await project.output(['-r', './.pnp.cjs', 'editor.cjs'])).toBe('zipped');
  });
});
