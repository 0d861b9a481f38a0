import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { describe, expect, onTestFinished, test } from 'vitest';

const main = fileURLToPath(new URL('../dist/main.js', import.meta.url));
const root = fileURLToPath(new URL('../../..', import.meta.url));
const has = (tool) => spawnSync(tool, ['--version']).status === 0;
// Output is compared as latin1, which keeps every byte apart.
const bytes = { encoding: 'latin1', maxBuffer: 2 ** 28 };

/** A scratch folder whose `tree/` holds the given files. */
function scratch(files = {}) {
  const cwd = fs.mkdtempSync(join(tmpdir(), 'checksum-'));
  onTestFinished(() => {
    execFileSync('chmod', ['-R', 'u+rwX', cwd]);
    fs.rmSync(cwd, { recursive: true });
  });
  fs.mkdirSync(join(cwd, 'tree'));
  for (const [name, content] of Object.entries(files)) {
    fs.mkdirSync(dirname(join(cwd, 'tree', name)), { recursive: true });
    fs.writeFileSync(join(cwd, 'tree', name), content);
  }
  return cwd;
}

/** A tree with one small file, then one that takes no disk and many minutes to hash. */
function endlessTree() {
  const cwd = scratch({ a: 'a', b: '' });
  fs.truncateSync(join(cwd, 'tree/b'), 2 ** 40);
  return cwd;
}

const checksum = (cwd, ...args) => spawnSync(process.execPath, [main, ...args], { cwd, ...bytes });

function sha256sum(cwd, ...paths) {
  const script = 'find -H "$@" -type f -print0 | LC_ALL=C sort -z | xargs -0r sha256sum';
  return execFileSync('sh', ['-c', script, 'sh', ...paths], { cwd, ...bytes });
}

function start(cwd, command, ...args) {
  const child = spawn(command, args, { cwd });
  onTestFinished(() => child.kill('SIGKILL'));
  const seen = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr']) child[name].on('data', (data) => (seen[name] += data));
  return { child, seen, closed: once(child, 'close') };
}

describe.runIf(process.platform === 'linux')('checksum', () => {
  test('agrees with sha256sum on awkward names', () => {
    const names = ['a b', ' lead', 'café', '😀', '\uff5e', 'back\\slash', 'new\nline', 'cr\rx'];
    const cwd = scratch(Object.fromEntries([...names, '-', 'd\n\\/x'].map((name) => [name, name])));
    const raw = (name) => Buffer.concat([Buffer.from(`${cwd}/tree/`), Buffer.from(name, 'latin1')]);
    fs.mkdirSync(raw('\xfe'));
    for (const name of ['\xff\xc3', 'caf\xe9', '\xfe/\x80']) fs.writeFileSync(raw(name), name);

    const { stdout, status } = checksum(cwd, 'tree');
    expect(stdout).toBe(sha256sum(cwd, 'tree'));
    expect(stdout.split('\n')).toHaveLength(14);
    expect(status).toBe(0);
  });

  test.each([1, 2, 5])('sorts whole paths by their bytes, on %i threads', (threads) => {
    const files = {
      'a/x': '',
      'a-b': '1',
      'a.b/x': '2',
      a0: '3',
      B: Buffer.alloc(3_000_001, 'xyz'),
    };
    for (let n = 0; n < 500; n++) files[`many/${n % 7}/${n}`] = String(n);
    const cwd = scratch(files);

    const { stdout, stderr } = checksum(cwd, '--threads', String(threads), 'tree');
    expect(stdout).toBe(sha256sum(cwd, 'tree'));
    const counts = [...stderr.matchAll(/^hasher \d+: (\d+) files?, [\d.]+ MiB$/gm)];
    expect(counts).toHaveLength(threads);
    expect(counts.reduce((sum, [, count]) => sum + Number(count), 0)).toBe(505);
  });

  test.each(['tree', 'tree/', './tree', 'link', 'link/', '.', 'tree/file', 'tree/empty'])(
    'given %s, lists regular files only',
    (path) => {
      const cwd = scratch({ file: 'x', 'sub/file': 'y' });
      fs.mkdirSync(join(cwd, 'tree/empty'));
      fs.symlinkSync('tree', join(cwd, 'link'));
      for (const [name, to] of Object.entries({ f: 'file', d: 'sub', loop: '.', lost: 'none' })) {
        fs.symlinkSync(to, join(cwd, 'tree', name));
      }
      execFileSync('mkfifo', [join(cwd, 'tree/pipe')]);
      expect(checksum(cwd, path)).toMatchObject({ stdout: sha256sum(cwd, path), status: 0 });
    },
  );

  test('agrees with sha256sum on node_modules', () => {
    expect(checksum(root, 'node_modules/.pnpm').stdout).toBe(sha256sum(root, 'node_modules/.pnpm'));
  });

  test.each([
    ['several paths, in the order given', 'SUM tree/b tree/a nowhere tree/b'],
    ['standard input', 'head -c 3000000 /dev/zero | SUM tree/a - tree/b'],
    ['standard input twice', 'seq 100000 | SUM - /dev/stdin -'],
    ['a file as standard input', 'SUM - - < tree/a'],
    ['a folder as standard input', 'SUM - tree/a < tree'],
    ['a file that is called -', 'cd tree; echo input | SUM ./- -- -'],
    ['a device and a substituted process', 'SUM /dev/null <(echo text)'],
    ['pipes that are filled one by one', 'mkfifo p q; (seq 99999 >p; echo 2 >q) & SUM p tree/a q'],
  ])('agrees with sha256sum on %s', (_title, script) => {
    const run = (command) => {
      const cwd = scratch({ a: 'a', b: 'b', '-': 'dash' });
      const { stdout, status } = spawnSync('bash', ['-c', script.replace('SUM', command)], {
        cwd,
        ...bytes,
      });
      return { stdout, status };
    };
    const expected = run('sha256sum');
    expect(expected.stdout).not.toBe('');
    expect(run(`'${process.execPath}' '${main}' -t 3`)).toEqual(expected);
  });

  test('stops at Ctrl-C while it waits for input', async () => {
    const cwd = scratch();
    execFileSync('mkfifo', [join(cwd, 'pipe')]);
    const { child, closed } = start(cwd, process.execPath, main, 'pipe');
    // This returns once the other end is open too.
    const writer = await fs.promises.open(join(cwd, 'pipe'), 'w');
    onTestFinished(() => writer.close());
    child.kill('SIGINT');
    expect(await closed).toEqual([null, 'SIGINT']);
  });

  test.runIf(has('script'))('escapes control characters for a terminal, and only there', () => {
    const cwd = scratch({ 'a\x1b[2J\x9b\u202eé': '', 'b\n\x07': '', c: '' });
    const command = `'${process.execPath}' '${main}' tree 2>/dev/null`;
    const shown = execFileSync('script', ['-qec', command, '/dev/null'], { cwd, encoding: 'utf8' });
    expect(shown.replace(/[\da-f]{64}/g, 'SUM').split('\r\n')).toEqual([
      '\\SUM  tree/a\\x1b[2J\\x9b\\u202eé',
      '\\SUM  tree/b\\n\\x07',
      'SUM  tree/c',
      '',
    ]);
    expect(checksum(cwd, 'tree').stdout).toBe(sha256sum(cwd, 'tree'));
  });

  test.each([22, 32, 64])(
    'says so, with no stack trace, when only %i files may be open',
    (limit) => {
      const args = [
        '-c',
        `ulimit -n ${limit}; exec "$@"`,
        'sh',
        process.execPath,
        main,
        '-t',
        '24',
        'tree',
      ];
      const { stderr, status } = spawnSync('sh', args, { cwd: scratch({ a: 'a' }), ...bytes });
      expect(stderr).toMatch(/^checksum: .*too many open files.*ulimit -n.*\n$/);
      expect(status).toBe(1);
    },
  );

  test("defaults to the repository's sources", () => {
    const { stdout, status } = checksum(root);
    expect(stdout).toContain(sha256sum(root, 'apps/checksum/src'));
    expect(stdout).toContain('  packages/threadloop/src/index.ts\n');
    expect(stdout).not.toContain('node_modules');
    expect(status).toBe(0);
  });

  // Root reads anything, unless it gives up the capabilities that let it.
  const isRoot = process.getuid?.() === 0;
  const asUser = isRoot ? ['setpriv', '--bounding-set=-dac_override,-dac_read_search'] : [];
  test.runIf(!isRoot || has('setpriv')).each(['file\x1b[2J', 'folder'])(
    'reports an unreadable %j and goes on',
    (name) => {
      const cwd = scratch({ a: 'a', 'file\x1b[2J': 'b', 'folder/c': 'c', z: 'z' });
      const readable = sha256sum(cwd, 'tree').replace(new RegExp(`.*/${name.slice(0, 4)}.*\n`), '');
      fs.chmodSync(join(cwd, 'tree', name), 0);

      const [command, ...args] = [...asUser, process.execPath, main, 'tree'];
      const { stdout, stderr, status } = spawnSync(command, args, { cwd, ...bytes });
      expect(stdout).toBe(readable);
      expect(stderr).toMatch(/^checksum: tree\/(file\\x1b\[2J|folder\/): permission denied$/m);
      expect(status).toBe(1);
    },
  );

  test('reports a folder that does not exist', () => {
    const { stdout, stderr, status } = checksum(scratch(), 'nowhere');
    expect(stderr).toContain('checksum: nowhere: no such file or directory');
    expect([stdout, status]).toEqual(['', 1]);
  });

  test('does not hold a file in memory', () => {
    const cwd = scratch({ large: '' });
    fs.truncateSync(join(cwd, 'tree/large'), 512 * 2 ** 20);
    const probe = fileURLToPath(new URL('./fixtures/peak-memory.js', import.meta.url));
    const args = ['--import', probe, main, '-t', '1', 'tree'];
    const { stderr } = spawnSync(process.execPath, args, { cwd, ...bytes });
    expect(stderr).toContain('1 file, 512.0 MiB');
    expect(Number(stderr.match(/peak (\d+) KiB/)[1])).toBeLessThan(256 * 1024);
  });

  test.each([1, 2])('stops in the middle of a file at %i Ctrl-C', async (signals) => {
    const cwd = endlessTree();
    const { child, seen, closed } = start(cwd, process.execPath, main, 'tree');
    await once(child.stdout, 'data');
    for (let n = 0; n < signals; n++) child.kill('SIGINT');
    expect(await closed).toEqual([130, null]);
    expect(seen).toEqual({ stdout: sha256sum(cwd, 'tree/a'), stderr: 'checksum: interrupted\n' });
  });

  test('stops quietly when the reader of stdout has gone', async () => {
    const { child, seen, closed } = start(endlessTree(), process.execPath, main, 'tree');
    child.stdout.destroy();
    expect(await closed).toEqual([141, null]);
    expect(seen.stderr).toBe('');
  });

  test('says so when stdout cannot be written', () => {
    const args = ['-c', '"$@" > /dev/full', 'sh', process.execPath, main, 'tree'];
    const { stderr, status } = spawnSync('sh', args, { cwd: scratch({ a: 'a' }), ...bytes });
    expect(stderr).toContain('checksum: cannot write: ENOSPC');
    expect(status).toBe(1);
  });

  test.runIf(has('script'))('draws progress on a terminal, and clears it at Ctrl-C', async () => {
    const cwd = endlessTree();
    const command = `exec '${process.execPath}' '${main}' tree > sums`;
    const { child, seen, closed } = start(cwd, 'script', '-qec', command, '/dev/null');
    while (!seen.stdout.includes('\r\x1b[Khashing: 1 done')) await once(child.stdout, 'data');
    child.stdin.write('\x03');
    expect(await closed).toEqual([130, null]);
    expect(seen.stdout).toContain('\r\x1b[Kchecksum: interrupted');
    expect(fs.readFileSync(join(cwd, 'sums'), 'latin1')).toBe(sha256sum(cwd, 'tree/a'));
  });

  test('prints its usage', () => {
    const { stdout, status } = checksum(root, '--help');
    expect(stdout).toContain('--threads N');
    expect(status).toBe(0);
  });

  test.each([
    [['--threads', '0'], '--threads takes a whole number'],
    [['--threads', '1.5'], '--threads takes a whole number'],
    [['--threads=many'], '--threads takes a whole number'],
    [['--threads=100000'], '--threads takes a whole number'],
    [['--threads'], 'argument missing'],
    [['--fast'], "Unknown option '--fast'"],
    [['--\x1b[2J'], "Unknown option '--\\x1b[2J'"],
  ])('refuses %j', (args, message) => {
    const { stdout, stderr, status } = checksum(root, ...args);
    expect(stderr).toContain(message);
    expect([stdout, status]).toEqual(['', 2]);
  });
});
