import { DefaultDeserializer, serialize } from 'node:v8';
import { assertPortable, ThreadLoopError } from 'threadloop';
import { MAX_PAYLOAD_BYTES, NO_PAYLOAD } from './frames.js';

/** The first byte of what `v8.serialize` makes. No JSON text starts with it. */
const V8_TAG = 0xff;
const MAX_JSON_ENTRIES = 32;
const MAX_JSON_STRING = 1024;

const utf8 = new TextDecoder('utf-8', { fatal: true });

/** `unchecked` names a value that has not come through a portable port, and so may hold a handle. */
export function encodeValue(value: unknown, unchecked?: string): Uint8Array {
  if (value === undefined) return NO_PAYLOAD;
  if (isFlatJson(value)) return Buffer.from(JSON.stringify(value));
  if (unchecked !== undefined && typeof value === 'object') assertPortable(value, unchecked);
  let payload: Uint8Array;
  try {
    payload = serialize(value);
  } catch (cause) {
    const message = `A value cannot leave the process: ${(cause as Error).message}`;
    throw new ThreadLoopError('ERR_NOT_CLONEABLE', message, { cause });
  }
  if (payload.length <= MAX_PAYLOAD_BYTES) return payload;
  throw new ThreadLoopError(
    'ERR_LIMIT',
    `A value of ${payload.length} bytes is above the limit of ${MAX_PAYLOAD_BYTES} between ` +
      'processes. Send it in pieces.',
  );
}

export function decodeValue(payload: Uint8Array): unknown {
  if (payload.length === 0) return undefined;
  if (payload[0] !== V8_TAG) return JSON.parse(utf8.decode(payload));
  const deserializer = new CopyingDeserializer(payload);
  deserializer.readHeader();
  return deserializer.readValue();
}

/**
 * Whether `value` is small and JSON keeps it exactly. Most messages are, and for those, setting up
 * V8's serializer costs ten times as much as the work itself.
 */
function isFlatJson(value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return isJsonScalar(value);
  if (Array.isArray(value)) {
    if (value.length > MAX_JSON_ENTRIES) return false;
    // Spreading turns a hole into undefined, and a further key is a named property.
    return [...value].every(isJsonScalar) && Object.keys(value).length === value.length;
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
