import { DefaultDeserializer, serialize } from 'node:v8';
import { ThreadLoopError } from 'threadloop';
import { MAX_PAYLOAD_BYTES, NO_PAYLOAD } from './frames.js';

export function encodeValue(value: unknown): Uint8Array {
  if (value === undefined) return NO_PAYLOAD;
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
  const deserializer = new CopyingDeserializer(payload);
  deserializer.readHeader();
  return deserializer.readValue();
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
