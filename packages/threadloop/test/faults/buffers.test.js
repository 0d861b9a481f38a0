import assert from 'node:assert/strict';
import { randomFillSync } from 'node:crypto';
import { scaled } from '../support/scale.js';
import { fromEveryCaller, fromMain } from './harness/callers.js';
import { formNamed } from './harness/forms.js';
import { failsWith } from './harness/outcomes.js';
import { sharedTarget } from './harness/targets.js';

const MiB = 2 ** 20;
const SECRET = 'the secret of a neighbour';

/** Two small Buffers from the same one of Node's pools. */
function pooledPair() {
  const [buffer, neighbour] = [Buffer.from('sent'), Buffer.from(SECRET)];
  return buffer.buffer === neighbour.buffer ? { buffer, neighbour } : pooledPair();
}

async function assertBringsOnlyItself(form, target, buffer, options) {
  const memory = await form.ask(target, 'memoryBehind', [buffer], options);
  assert.ok(Buffer.from(memory.buffer).includes('sent'));
  assert.ok(!Buffer.from(memory.buffer).includes(SECRET));
}

fromEveryCaller('a pooled Buffer stays a Buffer and brings only its own bytes', async (form) => {
  const target = await sharedTarget();
  const { buffer } = pooledPair();
  assert.deepEqual(await form.ask(target, 'echo', [{ buffer }]), { buffer: Buffer.from('sent') });
  await assertBringsOnlyItself(form, target, buffer);
});

fromEveryCaller('transferring a pooled Buffer leaves its neighbours intact', async (form) => {
  const target = await sharedTarget();
  const { buffer, neighbour } = pooledPair();
  await assertBringsOnlyItself(form, target, buffer, { transfer: [buffer.buffer] });
  assert.equal(neighbour.toString(), SECRET);

  assert.deepEqual(await form.ask(target, 'lendPooledBuffer'), Buffer.from('lent'));
  assert.equal(await form.ask(target, 'neighbourOfLent'), 'neighbour');
});

fromEveryCaller('a Buffer that views a large one brings only its own bytes', async (form) => {
  const target = await sharedTarget();
  const large = Buffer.alloc(2 * MiB, SECRET);
  for (const length of [4, MiB]) {
    const view = large.subarray(1001, 1001 + length).fill('sent');
    await assertBringsOnlyItself(form, target, view);
    assert.ok(view.equals(await form.ask(target, 'echo', [view])));
  }
  assert.ok(large.subarray(0, 1001).equals(Buffer.alloc(1001, SECRET)));
});

fromEveryCaller('other views keep their offset, and share their buffer as before', async (form) => {
  const { buffer } = randomFillSync(new Uint8Array(4096));
  const views = [new Uint8Array(buffer), new Uint16Array(buffer, 8, 2), new DataView(buffer, 9, 3)];
  const copies = await form.ask(await sharedTarget(), 'echo', [views]);
  assert.deepEqual(copies, views);
  for (const [index, copy] of copies.entries()) {
    assert.equal(copy.byteOffset, views[index].byteOffset);
    assert.equal(copy.buffer, copies[0].buffer);
  }
});

fromEveryCaller('shared memory stays shared', async (form) => {
  const target = await sharedTarget();
  const shared = new SharedArrayBuffer(8);
  await form.ask(target, 'fill', [new Uint8Array(shared, 0, 2), 1]);
  await form.ask(target, 'fill', [Buffer.from(shared, 2, 2), 2]);
  const [returned] = await form.ask(target, 'echo', [[shared]]);
  new Uint8Array(returned).fill(3, 4, 6);
  assert.deepEqual([...new Uint8Array(shared)], [1, 1, 2, 2, 3, 3, 0, 0]);
});

let grandchild;

fromEveryCaller('an ArrayBuffer is moved, also to a thread that another spawned', async (form) => {
  const child = await sharedTarget();
  grandchild ??= await child.thread.call.spawnChild();
  for (const target of [child, grandchild]) {
    for (const length of [16, MiB]) {
      const bytes = randomFillSync(new Uint8Array(length));
      const expected = Buffer.from(bytes);
      const copy = await form.ask(target, 'echo', [bytes], { transfer: [bytes.buffer] });
      assert.equal(bytes.byteLength, 0);
      assert.ok(expected.equals(copy));
    }
  }
});

fromEveryCaller('a failed send detaches nothing', async (form) => {
  const value = { bytes: new Uint8Array([1, 2, 3]), callback() {} };
  const options = { transfer: [value.bytes.buffer] };
  await failsWith(form.ask(await sharedTarget(), 'echo', [value], options), 'ERR_NOT_CLONEABLE');
  assert.deepEqual([...value.bytes], [1, 2, 3]);
});

async function assertCrosses(form, length) {
  const buffer = Buffer.alloc(length, randomFillSync(Buffer.alloc(4099)));
  const copy = await form.ask(await sharedTarget(), 'echo', [buffer]);
  assert.ok(Buffer.isBuffer(copy));
  assert.ok(copy.equals(buffer));
}

fromEveryCaller('a large Buffer crosses both ways', (form) =>
  assertCrosses(form, scaled(2, 200) * MiB),
);

fromMain('200 MiB fit within the default limit', () =>
  assertCrosses(formNamed('callSync'), 200 * MiB),
);
