// The wire format, which docs/wire-format.md describes. Each side sends the greeting, then frames.
//
//   offset  type  field      (little-endian)
//        0  u32   length     of the payload that follows the header
//        4  u32   kind
//        8  u32   port
//       12  u32   call
//       16  i32   replyTo
//       20  f64   value
//       28  f64   deadline

export const VERSION = 1;
export const MAGIC = Buffer.from('TLIP', 'latin1');
/** The magic, then the version as a u32. */
export const GREETING = Buffer.from([...MAGIC, VERSION, 0, 0, 0]);

export const HEADER_BYTES = 36;
export const MAX_PAYLOAD_BYTES = 256 * 2 ** 20;
/** The number of the published port, on the side that listens. */
export const PUBLISHED_PORT = 1;
export const MAX_SERIAL = 2 ** 31 - 1;

/** A port may be sent another message while the cost of its uncredited ones is below this. */
export const WINDOW = 2 ** 20;
const COST_PER_MESSAGE = 256;

export const Kind = {
  send: 1,
  request: 2,
  result: 3,
  error: 4,
  cancel: 5,
  credit: 6,
  full: 7,
  invalid: 8,
  release: 9,
} as const;
export type Kind = (typeof Kind)[keyof typeof Kind];

export interface Header {
  kind: Kind;
  /** A port's number, which its owner chose. */
  port: number;
  /** A request's number, which its sender chose. */
  call: number;
  /** 0 for none; n for the sender's port n; -n for the receiver's own port n. */
  replyTo: number;
  /** A message's `id`, or an amount of credit. */
  value: number;
  /** On the clock of `machineTime`, or Infinity. */
  deadline: number;
}

export interface Frame extends Header {
  payload: Uint8Array;
}

/** The fields that a kind of frame does not use may be left out. */
export type OutgoingFrame = Partial<Frame> & Pick<Frame, 'kind'>;

export const NO_PAYLOAD = new Uint8Array(0);

/** The peer broke the rules of the wire format. */
export class ProtocolError extends Error {
  override readonly name = 'ProtocolError';
}

/** Whether frames of this kind carry a message or an answer, and so may have a payload. */
export function carriesValue(kind: number): boolean {
  return kind <= Kind.error;
}

export function costOf(payload: Uint8Array): number {
  return COST_PER_MESSAGE + payload.length;
}

/** Bun and Deno start `hrtime` anew on each thread. There no deadline crosses, and a cancel ends the request. */
export const HAS_MACHINE_TIME = !('bun' in process.versions || 'deno' in process.versions);

/** Milliseconds on the monotonic clock, which all processes of a machine share. */
export function machineTime(): number {
  return Number(process.hrtime.bigint()) / 1e6;
}

export function encodeHeader(frame: OutgoingFrame): Buffer {
  const header = Buffer.allocUnsafe(HEADER_BYTES);
  header.writeUInt32LE(frame.payload?.length ?? 0, 0);
  header.writeUInt32LE(frame.kind, 4);
  header.writeUInt32LE(frame.port ?? 0, 8);
  header.writeUInt32LE(frame.call ?? 0, 12);
  header.writeInt32LE(frame.replyTo ?? 0, 16);
  header.writeDoubleLE(frame.value ?? 0, 20);
  header.writeDoubleLE(frame.deadline ?? Infinity, 28);
  return header;
}

export function checkGreeting(greeting: Buffer): void {
  if (!MAGIC.equals(greeting.subarray(0, MAGIC.length))) {
    throw new ProtocolError('the peer does not speak the threadloop wire format');
  }
  const version = greeting.readUInt32LE(MAGIC.length);
  if (version !== VERSION) {
    throw new ProtocolError(
      `the peer speaks version ${version} of the wire format, not ${VERSION}`,
    );
  }
}

/** Checks a header, and returns the length of its payload. */
export function payloadLength(header: Buffer): number {
  const length = header.readUInt32LE(0);
  const kind = header.readUInt32LE(4);
  if (kind < Kind.send || kind > Kind.release)
    throw new ProtocolError(`unknown frame kind ${kind}`);
  const limit = carriesValue(kind) ? MAX_PAYLOAD_BYTES : 0;
  if (length > limit) {
    throw new ProtocolError(`a payload of ${length} bytes is above its limit of ${limit}`);
  }
  if (Number.isNaN(header.readDoubleLE(28))) throw new ProtocolError('a deadline is not a number');
  return length;
}

/** For a header that `payloadLength` has accepted. */
export function decodeFrame(header: Buffer, payload: Uint8Array): Frame {
  return {
    kind: header.readUInt32LE(4) as Kind,
    port: header.readUInt32LE(8),
    call: header.readUInt32LE(12),
    replyTo: header.readInt32LE(16),
    value: header.readDoubleLE(20),
    deadline: header.readDoubleLE(28),
    payload,
  };
}
