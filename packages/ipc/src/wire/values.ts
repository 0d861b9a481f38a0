import { DefaultDeserializer, DefaultSerializer, serialize } from 'node:v8';
import { assertPortable, ThreadLoopError } from 'threadloop';
import { contentsOf, isPlainList, replaceIn } from './contents.js';
import { addProperty, bareError, describeError, type PlainError } from './errors.js';
import { MAX_PAYLOAD_BYTES, NO_PAYLOAD } from './frames.js';
import { V8Reader } from './v8-format/reader.js';
import { V8Writer } from './v8-format/writer.js';

/** The first byte of what `v8.serialize` makes. No JSON text starts with it. */
const V8_TAG = 0xff;
const V8_HEADER_BYTES = 2;
/**
 * After V8's header, says that a list of ErrorDetails follows the value. V8 skips these bytes as
 * padding, of which it writes one at most, so a reader that knows no details still gets the value.
 */
const HAS_DETAILS = Buffer.of(0, 0);
/** Bun's `node:v8` has another engine's format, which no other runtime reads. */
const HAS_V8 = !('bun' in process.versions);
const MAX_JSON_ENTRIES = 32;
const MAX_JSON_STRING = 1024;

/** Node 20 writes an error's cause before its stack, and Node 24 cannot read that. */
const WRITES_CAUSE_FIRST =
  HAS_V8 &&
  /<cause>.*<stack>/s.test(
    serialize(Object.assign(new Error('', { cause: '<cause>' }), { stack: '<stack>' })).toString(),
  );

const utf8 = new TextDecoder('utf-8', { fatal: true });

/** All that there is to know of one of the errors in a value. */
interface ErrorDetails extends PlainError {
  error: unknown;
}

/**
 * `value` must be this thread's own copy, because errors in it may be changed. `unchecked` names a
 * value that has not come through a portable port, and so may hold a handle.
 */
export function encodeValue(value: unknown, unchecked?: string): Uint8Array {
  if (value === undefined) return NO_PAYLOAD;
  if (isFlatJson(value)) return Buffer.from(JSON.stringify(value));
  if (unchecked !== undefined && typeof value === 'object') assertPortable(value, unchecked);
  let payload: Uint8Array;
  try {
    payload = serializeWhole(value);
  } catch (cause) {
    if (cause instanceof ThreadLoopError) throw cause;
    // A RangeError is a full stack or a full table.
    const code = cause instanceof RangeError ? 'ERR_LIMIT' : 'ERR_NOT_CLONEABLE';
    const message = `The value cannot leave its process (${(cause as Error).message}). Send simpler data.`;
    throw new ThreadLoopError(code, message, { cause });
  }
  checkSize(payload.length);
  return payload;
}

export function decodeValue(payload: Uint8Array): unknown {
  if (payload.length === 0) return undefined;
  if (payload[0] !== V8_TAG) return JSON.parse(utf8.decode(payload));
  const deserializer = HAS_V8 ? new CopyingDeserializer(payload) : new V8Reader(payload);
  deserializer.readHeader();
  const value: unknown = deserializer.readValue();
  const hasDetails = HAS_DETAILS.every((byte, index) => payload[V8_HEADER_BYTES + index] === byte);
  return hasDetails ? withWholeErrors(value, deserializer.readValue()) : value;
}

function serializeWhole(value: unknown): Uint8Array {
  const { references, keyLength } = contentsOf(value);
  // Between threads, objects of one shape share their keys. A message that was small there can be
  // larger than all memory here.
  checkSize(keyLength);

  const details: ErrorDetails[] = [];
  for (const [error, count] of references) {
    if (!(error instanceof Error)) continue;
    const { head, properties } = describeError(error);
    details.push({ error, head, properties });
    // V8 writes `cause` and `stack` too. What some reader would choke on goes in the details alone:
    // Node 20 cannot read a cause that leads back to its error, which only a shared error can have.
    if (count > 1 || !properties.some(([key]) => key === 'cause')) delete error.cause;
    else if (WRITES_CAUSE_FIRST) delete error.stack;
  }

  const serializer = HAS_V8 ? new DefaultSerializer() : new V8Writer();
  serializer.writeHeader();
  if (details.length > 0) serializer.writeRawBytes(HAS_DETAILS);
  serializer.writeValue(value);
  if (details.length > 0) serializer.writeValue(details);
  return serializer.releaseBuffer();
}

function checkSize(bytes: number): void {
  if (bytes <= MAX_PAYLOAD_BYTES) return;
  throw new ThreadLoopError(
    'ERR_LIMIT',
    `The value takes at least ${bytes} bytes, above the limit of ${MAX_PAYLOAD_BYTES} between ` +
      'processes. Send it in pieces.',
  );
}

/** Replaces what V8 has kept of each error. `details` comes off the wire, and may throw. */
function withWholeErrors(value: unknown, details: ErrorDetails[]): unknown {
  const errors = Array.from(details, bareError);
  for (const [index, error] of errors.entries()) {
    for (const property of details[index].properties) addProperty(error, property);
  }
  const replacements = new Map(errors.map((error, index) => [details[index].error, error]));
  // The new errors have old ones in their properties too.
  const root = { value, errors };
  replaceIn(root, replacements);
  return root.value;
}

/**
 * Whether `value` is small and JSON keeps it exactly. Most messages are, and for those, setting up
 * V8's serializer costs ten times as much as the work itself.
 */
function isFlatJson(value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return isJsonScalar(value);
  if (Array.isArray(value)) {
    return value.length <= MAX_JSON_ENTRIES && isPlainList(value) && value.every(isJsonScalar);
  }
  if (Object.getPrototypeOf(value) !== Object.prototype) return false;
  const keys = Object.keys(value);
  const isPlainEntry = (key: string) => isJsonScalar(key) && isJsonScalar(Reflect.get(value, key));
  return keys.length <= MAX_JSON_ENTRIES && keys.every(isPlainEntry);
}

function isJsonScalar(value: unknown): boolean {
  if (typeof value === 'string') return value.length <= MAX_JSON_STRING;
  if (typeof value === 'number') return Number.isFinite(value) && !Object.is(value, -0);
  return typeof value === 'boolean' || value === null;
}

interface HostObjectReader {
  _readHostObject(): ArrayBufferView;
}
type ViewClass = new (buffer: ArrayBufferLike) => ArrayBufferView;

/**
 * `v8.deserialize` returns typed arrays that are views of its input, which here holds other
 * messages too. A Buffer can stay one, since only its own bytes cross to another thread.
 */
class CopyingDeserializer extends DefaultDeserializer implements HostObjectReader {
  _readHostObject(): ArrayBufferView {
    const base = DefaultDeserializer.prototype as unknown as HostObjectReader;
    const view = base._readHostObject.call(this);
    if (Buffer.isBuffer(view)) return view;
    const bytes = view.buffer.slice(view.byteOffset, view.byteOffset + view.byteLength);
    return new (view.constructor as ViewClass)(bytes);
  }
}
