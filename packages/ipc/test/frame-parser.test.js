import fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import { FrameParser } from '../dist/wire/frame-parser.js';
import {
  encodeHeader,
  GREETING,
  Kind,
  MAX_PAYLOAD_BYTES,
  ProtocolError,
} from '../dist/wire/frames.js';

const SETTINGS = { seed: 7, numRuns: 2000 };

const u32 = fc.nat(2 ** 32 - 1);
const frames = fc.array(
  fc
    .record({
      kind: fc.constantFrom(...Object.values(Kind)),
      port: u32,
      call: u32,
      replyTo: fc.integer(),
      value: fc.double(),
      deadline: fc.double({ noNaN: true }),
      payload: fc.uint8Array({ maxLength: 200 }),
    })
    .map((frame) => ({
      ...frame,
      payload: frame.kind > Kind.error ? new Uint8Array() : frame.payload,
    })),
  { maxLength: 6 },
);
const chunkSizes = fc.array(fc.integer({ min: 1, max: 300 }), { minLength: 1 });

const encode = (list) =>
  Buffer.concat([GREETING, ...list.flatMap((frame) => [encodeHeader(frame), frame.payload])]);

/** Feeds `bytes` in chunks, and counts the memory that the parser asks for meanwhile. */
function parse(bytes, sizes) {
  const spies = ['alloc', 'allocUnsafe', 'allocUnsafeSlow'].map((name) => vi.spyOn(Buffer, name));
  const parsed = [];
  const parser = new FrameParser((frame) =>
    parsed.push({ ...frame, payload: new Uint8Array(frame.payload) }),
  );
  let error;
  try {
    for (let offset = 0, turn = 0; offset < bytes.length; turn++) {
      const chunk = bytes.subarray(offset, offset + sizes[turn % sizes.length]);
      offset += chunk.length;
      parser.push(chunk);
    }
  } catch (thrown) {
    error = thrown;
  }
  const allocated = spies.flatMap((spy) => spy.mock.calls).reduce((sum, [size]) => sum + size, 0);
  for (const spy of spies) spy.mockClear();
  return { parsed, error, allocated };
}

/** The constant is for the test runner, which allocates as it maps the stack of an error. */
const allowanceFor = (bytes) => 4 * bytes.length + 4096;

afterEach(() => vi.restoreAllMocks());

test('frames survive any cutting of the stream', () => {
  const property = fc.property(frames, chunkSizes, (list, sizes) => {
    const { parsed, error } = parse(encode(list), sizes);
    expect(error).toBeUndefined();
    expect(parsed).toEqual(list);
  });
  fc.assert(property, { ...SETTINGS, numRuns: 500 });
});

test('damaged streams give frames or a ProtocolError, in memory bounded by their size', () => {
  const damage = fc.array(fc.tuple(fc.nat(), fc.nat(255)), { minLength: 1 });
  const outcomes = { refused: 0, accepted: 0 };
  const property = fc.property(
    frames,
    damage,
    fc.uint8Array(),
    chunkSizes,
    (list, hits, tail, sizes) => {
      const bytes = Buffer.concat([encode(list), tail]);
      for (const [position, byte] of hits) bytes[position % bytes.length] = byte;
      const { error, allocated } = parse(bytes, sizes);
      if (error) expect(error).toBeInstanceOf(ProtocolError);
      expect(allocated).toBeLessThanOrEqual(allowanceFor(bytes));
      outcomes[error ? 'refused' : 'accepted']++;
    },
  );
  fc.assert(property, SETTINGS);
  expect(Math.min(outcomes.refused, outcomes.accepted)).toBeGreaterThan(100);
});

test('no memory is set aside for the length that a header claims', () => {
  const length = fc.oneof(u32, fc.constantFrom(MAX_PAYLOAD_BYTES, MAX_PAYLOAD_BYTES + 1));
  const property = fc.property(length, chunkSizes, (claimed, sizes) => {
    const bytes = encode([{ kind: Kind.send, payload: new Uint8Array(30) }]);
    fc.pre(claimed > 30);
    bytes.writeUInt32LE(claimed, GREETING.length);
    const { parsed, error, allocated } = parse(bytes, sizes);
    expect(parsed).toEqual([]);
    expect(error instanceof ProtocolError).toBe(claimed > MAX_PAYLOAD_BYTES);
    expect(allocated).toBeLessThanOrEqual(allowanceFor(bytes));
  });
  fc.assert(property, { ...SETTINGS, numRuns: 500 });
});

test('a payload that trickles in is copied a bounded number of times', () => {
  const bytes = encode([{ kind: Kind.send, payload: new Uint8Array(50_000) }]);
  const { parsed, allocated } = parse(bytes, [1]);
  expect(parsed).toHaveLength(1);
  expect(allocated).toBeGreaterThanOrEqual(50_000);
  expect(allocated).toBeLessThanOrEqual(allowanceFor(bytes));
});
