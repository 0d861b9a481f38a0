// Whole values to and from a form that can be stored or handed to Node.

import type { Transferable } from 'node:worker_threads';
import { summarize } from '../base/errors.js';
import { Decoder } from './decoder.js';
import { Encoder, explainFailure } from './encoder.js';
import { bytesOf } from './format.js';
import type { Leaves } from './leaves.js';
import { Uncloneable } from './uncloneable.js';

export interface Packed {
  words: Int32Array;
  leaves: unknown[] | undefined;
}

/** `subject` and `root` word the error, as for `Uncloneable.toError`. */
export function pack(
  value: unknown,
  options: {
    subject: string;
    root: string;
    transfer?: readonly Transferable[];
    portable?: boolean;
    salvageLimit?: number;
  },
): { packed: Packed; transferList: Transferable[]; afterSend: Leaves['afterSend'] } {
  try {
    const { transfer, portable: isPortable, salvageLimit } = options;
    const encoder = Encoder.encode([value], 0, { transfer, isPortable, salvageLimit });
    const { leaves } = encoder;
    const transferList = leaves?.prepareToMove() ?? [];
    leaves?.markAsSent();
    const words = encoder.words.slice(0, encoder.length);
    return {
      packed: { words, leaves: leaves?.values },
      transferList,
      afterSend: leaves?.afterSend ?? [],
    };
  } catch (thrown) {
    if (thrown instanceof Uncloneable) {
      thrown.isLeavingProcess = options.portable === true;
      thrown.path.shift();
    }
    throw explainFailure(thrown, options.subject, options.root);
  }
}

export function unpack({ words, leaves }: Packed): unknown {
  return new Decoder().decode(words, 0, 1, leaves)[0];
}

/** Throws ERR_NOT_CLONEABLE, with a path from `name`, if `value` could not leave the process. */
export function assertPortable(value: unknown, name: string): void {
  pack(value, { subject: 'Cannot send to another process', root: name, portable: true });
}

/** Anything thrown, as bytes for `unpackError`. What cannot leave the process is dropped. */
export function packError(error: unknown, salvageLimit?: number): Uint8Array {
  const options = { subject: 'Cannot pack the error', root: 'it', portable: true, salvageLimit };
  try {
    return bytesOf(pack(error, options).packed.words);
  } catch {
    return bytesOf(pack(new Error(summarize(error)), options).packed.words);
  }
}

/** For bytes that `packError` of the same release made. They are not checked against tampering. */
export function unpackError(bytes: Uint8Array): unknown {
  try {
    return unpack({ words: new Int32Array(Uint8Array.from(bytes).buffer), leaves: undefined });
  } catch (cause) {
    return new Error(`An error that could not be rebuilt here: ${summarize(cause)}`, { cause });
  }
}
