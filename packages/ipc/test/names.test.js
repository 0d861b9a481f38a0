import { once } from 'node:events';
import {
  chmodSync,
  chownSync,
  lchownSync,
  mkdirSync,
  readdirSync,
  statSync,
  symlinkSync,
} from 'node:fs';
import { connect } from 'node:net';
import { dirname, join } from 'node:path';
import { lookup, publish } from '@threadloop/ipc';
import { beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { Id } from './fixtures/protocol.js';
import { freshFolder, localPort, socketIn, start, startServer, thrownBy } from './helpers.js';

const modeOf = (path) => statSync(path).mode & 0o777;
const echo = (name) => lookup(name).requestSync({ id: Id.echo, data: name });

let folder;
beforeEach(() => {
  folder = freshFolder();
});

describe('names', () => {
  test('an unknown name gives undefined, and bad arguments are named', () => {
    expect(lookup('nobody')).toBeUndefined();
    expect(() => lookup(7)).toThrow(/`name` must be a string/);
    expect(() => publish('x', {})).toThrow(/`port` must be a Port/);
    const port = localPort();
    port.invalidate();
    expect(thrownBy(() => publish('x', port)).code).toBe('ERR_PORT_INVALID');
  });

  test('any text is just a name', async () => {
    const inner = join(folder, 'ports');
    process.env.THREADLOOP_PORT_DIR = inner;
    const names = [
      '../x',
      '/a/b',
      '.',
      '',
      'n'.repeat(300),
      'é',
      'e\u0301',
      'É',
      'a\0b',
      '\ud800',
      '\ud801',
    ];
    const ports = names.map(() => localPort());
    for (const [index, name] of names.entries()) publish(name, ports[index]);
    for (const [index, name] of names.entries()) expect(lookup(name)).toBe(ports[index]);
    expect(readdirSync(folder)).toEqual(['ports']);
    expect(readdirSync(inner)).toHaveLength(names.length);

    const name = `../${'é/'.repeat(150)}`;
    await startServer(name);
    expect(echo(name)).toBe(name);
  });

  test('a name is taken until its port is invalid', async () => {
    const first = localPort();
    publish('mine', first);
    expect(thrownBy(() => publish('mine', localPort())).code).toBe('ERR_NAME_TAKEN');
    first.invalidate();
    publish('mine', localPort());

    await startServer('theirs');
    const error = thrownBy(() => publish('theirs', localPort()));
    expect(error.code).toBe('ERR_NAME_TAKEN');
    expect(error.message).toContain('"theirs"');
    expect(echo('theirs')).toBe('theirs');
    expect(readdirSync(folder)).toHaveLength(2);
  });

  test('a name is free at once, though a client of its last port is still connected', async () => {
    for (let round = 0; round < 3; round++) {
      const port = localPort();
      publish('server', port);
      const client = connect(socketIn(folder)).on('error', () => {});
      onTestFinished(() => client.destroy());
      await once(client, 'data');
      port.invalidate();
    }
    publish('server', localPort());
    expect(lookup('server').isValid).toBe(true);
  });

  test('the name of a crashed process is free, and leads to its next owner', async () => {
    const crashed = await startServer();
    echo('server');
    await crashed.kill();
    const next = await startServer();
    expect(echo('server')).toBe('server');
    await next.kill();
    expect(lookup('server')).toBeUndefined();
    expect(readdirSync(folder)).toEqual([]);
  });

  test('of those that race for a free or a stale name, exactly one wins', async () => {
    const tryFor = (racer, name) => {
      racer.child.stdin.write(`${name}\n`);
      return racer.line();
    };
    const names = Array.from({ length: 40 }, (_, index) => `name ${index}`);
    const crashed = start('racer.js');
    for (const name of names.slice(10)) await tryFor(crashed, name);
    await crashed.kill();

    const racers = [start('racer.js'), start('racer.js'), start('racer.js')];
    for (const name of names) {
      const results = await Promise.all(racers.map((racer) => tryFor(racer, name)));
      expect(results.toSorted()).toEqual(['ERR_NAME_TAKEN', 'ERR_NAME_TAKEN', 'won']);
      expect(lookup(name).requestSync({ id: 0 })).toBe(racers[results.indexOf('won')].child.pid);
    }
  });
});

describe('the folder', () => {
  const refusal = () => [thrownBy(() => lookup('x')), thrownBy(() => publish('x', localPort()))];

  test('is by default a private one for this user', () => {
    vi.stubEnv('THREADLOOP_PORT_DIR', '');
    vi.stubEnv('TMPDIR', folder);
    onTestFinished(() => vi.unstubAllEnvs());
    publish('x', localPort());
    const made = join(folder, `threadloop-${process.geteuid()}`);
    expect(modeOf(made)).toBe(0o700);
    expect(statSync(socketIn(made)).isSocket()).toBe(true);
  });

  test('keeps its sockets private even if others may read it', () => {
    chmodSync(folder, 0o755);
    publish('x', localPort());
    expect(modeOf(dirname(socketIn(folder)))).toBe(0o700);
  });

  test.each([0o770, 0o702, 0o1777])('is refused when others can write to it (%#)', (mode) => {
    chmodSync(folder, mode);
    for (const error of refusal()) {
      expect(error.code).toBe('ERR_UNSAFE_PORT_DIR');
      expect(error.message).toContain('other users can write');
    }
    expect(readdirSync(folder)).toEqual([]);
  });

  test('is refused when another user owns it', () => {
    if (process.geteuid?.() === 0) chownSync(folder, 12_345, 12_345);
    else process.env.THREADLOOP_PORT_DIR = '/';
    for (const error of refusal()) expect(error.message).toContain('another user owns it');
  });

  test.runIf(process.geteuid?.() === 0)("is refused when it is another user's link", () => {
    const link = join(folder, 'link');
    mkdirSync(join(folder, 'real'), { mode: 0o700 });
    symlinkSync('real', link);
    lchownSync(link, 12_345, 12_345);
    process.env.THREADLOOP_PORT_DIR = link;
    for (const error of refusal()) expect(error.message).toContain('another user owns it');
  });

  test.runIf(process.platform === 'linux')('may be longer than a socket path', async () => {
    process.env.THREADLOOP_PORT_DIR = join(folder, 'long'.repeat(50));
    await startServer('a');
    await startServer('b');
    expect([echo('a'), echo('b')]).toEqual(['a', 'b']);
  });
});
