import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { lookup, publish } from '@threadloop/ipc';
import { beforeEach, expect, test } from 'vitest';
import { Id } from './fixtures/protocol.js';
import { freshFolder, invalidation, localPort, startServer, thrownBy } from './helpers.js';

const NAME = 'bill\x9b\u202e\x1bing';
const SHOWN = '"bill\\u009b\\u202e\\u001bing"';

let folder;
beforeEach(() => {
  folder = freshFolder();
});

function expectUseful({ code, message }, expectedCode) {
  expect(code).toBe(expectedCode);
  expect(message).toContain(SHOWN);
  expect(message).not.toMatch(/[\p{Cc}\p{Bidi_Control}]|a handle|raise the limit|threadloop-io/u);
}

test('errors of publish and lookup show the name, escaped', () => {
  const port = localPort();
  publish(NAME, port);
  expectUseful(
    thrownBy(() => publish(NAME, localPort())),
    'ERR_NAME_TAKEN',
  );
  port.invalidate();
  expectUseful(
    thrownBy(() => publish(NAME, port)),
    'ERR_PORT_INVALID',
  );
});

test('so do those of a port folder that cannot be made', () => {
  writeFileSync(join(folder, NAME), '');
  process.env.THREADLOOP_PORT_DIR = join(folder, NAME, 'ports');
  const error = thrownBy(() => lookup(NAME));
  expectUseful(error, 'ENOTDIR');
  expect(error.message).toContain('THREADLOOP_PORT_DIR');
});

test('so do those of a request that gets no answer', async () => {
  const server = await startServer(NAME);
  const port = lookup(NAME);
  expectUseful(
    thrownBy(() => port.requestSync({ id: Id.unportable, data: 'port' })),
    'ERR_NOT_CLONEABLE',
  );

  port.send({ id: Id.gate });
  await server.line();
  port.send({ id: Id.quit });
  const behindTheEnd = port.request({ id: Id.echo }).catch((error) => error);
  server.child.stdin.write('\n');
  expectUseful(await behindTheEnd, 'ERR_PORT_INVALID');

  await server.exited;
  await startServer(NAME);
  expectUseful(
    thrownBy(() => lookup(NAME).requestSync({ id: Id.die })),
    'ERR_PORT_INVALID',
  );
});

test('and those of a send that is refused, also once the port is invalid', async () => {
  const server = await startServer(NAME);
  const port = lookup(NAME);
  const refusalOf = (data) => thrownBy(() => port.send({ id: Id.echo, data }));
  expectUseful(refusalOf(localPort()), 'ERR_NOT_CLONEABLE');
  expectUseful(refusalOf(Buffer.alloc(2 ** 28 + 1)), 'ERR_QUEUE_FULL');
  await server.kill();
  await invalidation(port);
  expectUseful(refusalOf(1), 'ERR_PORT_INVALID');
});
