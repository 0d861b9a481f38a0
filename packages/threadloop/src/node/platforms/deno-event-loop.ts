// What holds a thread's event loop on Deno. Deno lists only servers and sockets, so a spawned thread
// takes note of the rest as they are made.
import channels from 'node:diagnostics_channel';
import { MessagePort, parentPort } from 'node:worker_threads';
import { setTimeout } from '../clock.js';
import type { Handle } from '../drain.js';
import { activeHandles, hiddenKey } from '../internals.js';
import { BeforeExit } from './deno-before-exit.js';
import { denoInternals } from './deno-internals.js';
import type { EventLoop } from './sweeping-drain.js';

const FEW_HANDLES = 1024;

export class DenoEventLoop implements EventLoop {
  readonly #core = denoInternals().core;
  #tracked: WeakRef<Handle>[] = [];
  #pruneAt = FEW_HANDLES;
  readonly beforeExit = new BeforeExit();

  startTracking(): void {
    const timer = setTimeout(() => {}, 0).close();
    const timers = Object.getPrototypeOf(timer);
    this.#trackCallers(timers, hiddenKey(timers, 'createTimer'));
    this.#trackCallers(MessagePort.prototype, 'start');
    this.#trackCallers(BroadcastChannel.prototype, 'addEventListener');
    channels.subscribe('udp.socket', (event) => this.#track(Object(event).socket));
    channels.subscribe('child_process', (event) => this.#track(Object(event).process));
  }

  handles(): Handle[] {
    const tracked = this.#tracked.flatMap((each) => each.deref() ?? []);
    const handles = [...tracked, ...activeHandles(), parentPort as Handle];
    return handles.filter((each) => each !== this.beforeExit.ticker);
  }

  immediates(): NodeJS.Immediate[] {
    const immediates: NodeJS.Immediate[] = [];
    for (let each = this.#core.immediateQueue.head; each; each = each._idleNext)
      immediates.push(each);
    return immediates;
  }

  streamOf(handle: Handle): object {
    return handle;
  }

  /** A watcher of files has no `unref`. */
  closeWatchers(): void {
    for (const [resource, kind] of Object.entries(this.#core.resources())) {
      if (kind === 'fsEvents') this.#core.tryClose(Number(resource));
    }
  }

  #trackCallers(prototype: object, key: PropertyKey | undefined): void {
    if (key === undefined) return;
    const method = Reflect.get(prototype, key);
    const track = (handle: Handle): void => this.#track(handle);
    Reflect.set(prototype, key, function (this: Handle, ...args: unknown[]) {
      track(this);
      return Reflect.apply(method, this, args);
    });
  }

  #track(handle: Handle): void {
    if (this.#tracked.push(new WeakRef(handle)) < this.#pruneAt) return;
    const handles = new Set(this.#tracked.flatMap((each) => each.deref() ?? []));
    // The newest timer is not yet marked as active, if it is being refreshed.
    const living = [...handles].filter(
      (each) => each === handle || !Reflect.get(each, '_destroyed'),
    );
    this.#tracked = living.map((each) => new WeakRef(each));
    this.#pruneAt = living.length * 2 + FEW_HANDLES;
  }
}
