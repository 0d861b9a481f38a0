import { now } from '../clock.js';
import { isUncaughtHandled } from '../exit-event.js';
import { DenoEventLoop } from './deno-event-loop.js';
import { denoInternals } from './deno-internals.js';
import type { Platform } from './node.js';
import { SweepingDrain } from './sweeping-drain.js';
import { unlikeNode } from './unlike-node.js';

const INTERRUPT_MS = 10;

export function deno(): Partial<Platform> {
  const { core } = denoInternals();
  const eventLoop = new DenoEventLoop();
  return {
    ...unlikeNode,
    startsWorkersAtOnce: true,
    pipesBlock: true,
    cloneHook: 'Deno.core.hostObject',

    emptyContext(capture) {
      const present = core.getAsyncContext();
      core.setAsyncContext(undefined);
      const context = capture();
      core.setAsyncContext(present);
      return context;
    },

    optionWarnings: {
      execArgv: 'Deno applies no flags to a thread, so nothing is preloaded.',
      resourceLimits:
        'Deno ignores stackSizeMb, and at the heap limit may stop only the running callback, whose call then never ends. Give each call a timeout.',
    },

    prepareThread() {
      eventLoop.startTracking();
      // Each has a `write` of its own, which also posts every chunk to the parent.
      for (const stream of [process.stdout, process.stderr])
        Reflect.deleteProperty(stream, 'write');
      sendConsoleToStreams();
      exitBeforeErrorIsPrinted();
      neverSpinAtExit();
    },

    ifLoopGoesOn: (callback) => eventLoop.beforeExit.ifLoopGoesOn(callback),
    ensureBeforeExit: () => eventLoop.beforeExit.start(),

    startDrain(host) {
      eventLoop.closeWatchers();
      eventLoop.beforeExit.start();
      return new SweepingDrain(host, eventLoop);
    },

    stopOwnThread() {
      process.removeAllListeners('exit');
      process.exit(1);
    },
  };
}

/** Deno's own class, so that a thread formats values as the main thread does. */
function sendConsoleToStreams(): void {
  const print = (text: string, level: number): void => {
    (level > 1 ? process.stderr : process.stdout).write(text);
  };
  const own = new (denoInternals().Console)(print);
  for (const [name, method] of Object.entries(own)) {
    if (typeof method === 'function') Reflect.set(console, name, method);
  }
}

/** Deno prints a Worker's uncaught error, though a caller is about to hear of it. */
function exitBeforeErrorIsPrinted(): void {
  const { emit } = process;
  const monitor = (): void => {
    if (!isUncaughtHandled()) process.exit(1);
  };
  process.emit = function (this: unknown, ...args: unknown[]): boolean {
    const hasListeners = Reflect.apply(emit, this, args);
    if (args[0] === 'uncaughtExceptionMonitor') monitor();
    return hasListeners;
  } as typeof emit;
  // Deno hooks into its error events only while there is a listener.
  process.on('uncaughtExceptionMonitor', () => {});
}

/**
 * In a Worker that has been terminated, `reallyExit` does nothing, and `process.exit` then spins for
 * ever. A throw takes the thread back to its event loop, where Deno ends it.
 */
function neverSpinAtExit(): void {
  const reallyExit = Reflect.get(process, 'reallyExit');
  Reflect.set(process, 'reallyExit', (code: number) => {
    reallyExit.call(process, code);
    // Where it has worked, V8 interrupts this loop.
    for (const end = now() + INTERRUPT_MS; now() < end; );
    throw new Error('This thread has been terminated');
  });
}
