// This thread's zlib streams. Their work on Node's thread pool is in none of Node's lists, so a pipe
// that runs through one would seem to be finished whenever its bytes are there.
import { Transform } from 'node:stream';

type Compressor = Transform & { _handle?: { buffer?: unknown } | null };

const seen = new WeakSet<Compressor>();
const compressors = new Set<WeakRef<Compressor>>();
const registry = new FinalizationRegistry<WeakRef<Compressor>>((ref) => compressors.delete(ref));

/** Notes each as its output is first asked for. Loading zlib to watch it there would slow every spawn. */
export function watchCompressors(): void {
  const { _read } = Transform.prototype;
  Transform.prototype._read = function (this: Compressor, size: number): void {
    if ('_defaultFlushFlag' in this && !seen.has(this)) {
      const ref = new WeakRef(this);
      seen.add(this);
      compressors.add(ref);
      registry.register(this, ref);
    }
    _read.call(this, size);
  };
}

/** Leaves out those that wait for their reader. */
export function workingCompressors(): Compressor[] {
  const isWorking = (stream: Compressor | undefined): stream is Compressor =>
    !!stream?._handle?.buffer && stream.readableLength < stream.readableHighWaterMark;
  return Array.from(compressors, (ref) => ref.deref()).filter(isWorking);
}
