// What holds a thread's event loop on Bun. All of it is kept from the collector, and can be listed so.
import channels from 'node:diagnostics_channel';
import type { Http2Stream } from 'node:http2';
import type { Handle } from '../drain.js';
import type { EventLoop } from './sweeping-drain.js';

/** Bun's own socket has the `net.Socket` as its `data`. */
type BunHandle = Handle & { data?: unknown };

export class BunEventLoop implements EventLoop {
  /** No socket leads to its HTTP/2 streams, so each stands in the list as a handle of its own. */
  readonly #http2Streams = new Set<BunHandle>();

  startTracking(): void {
    for (const side of ['client', 'server']) {
      channels.subscribe(`http2.${side}.stream.created`, (event) =>
        this.#track(Object(event).stream),
      );
    }
  }

  handles(): Handle[] {
    // The streams come last, so that one that is sending holds a socket that has just been let go of.
    return [...protectedHandles().filter((each) => !isImmediate(each)), ...this.#http2Streams];
  }

  immediates(): NodeJS.Immediate[] {
    return protectedHandles().filter(isImmediate);
  }

  streamOf(handle: BunHandle): object {
    return Object(handle.data ?? handle);
  }

  #track(stream: Http2Stream): void {
    const handle = { data: stream, ref: () => stream.session?.ref(), unref() {} };
    this.#http2Streams.add(handle);
    stream.once('close', () => this.#http2Streams.delete(handle));
  }
}

function protectedHandles(): Handle[] {
  const jsc = process.getBuiltinModule('bun:jsc') as { getProtectedObjects(): Handle[] };
  return jsc.getProtectedObjects().filter((each) => typeof each?.unref === 'function');
}

function isImmediate(handle: Handle): handle is NodeJS.Immediate {
  return Reflect.get(handle, Symbol.toStringTag) === 'Immediate';
}
