// The part of Deno's internals that the runtime uses. The tests of public behaviour pin it.

interface Internals {
  Console: new (print: (text: string, level: number) => void) => object;
  core: {
    getAsyncContext(): unknown;
    setAsyncContext(context: unknown): void;
    eventLoopHasMoreWork(): boolean;
    hasTickScheduled(): boolean;
    setHasTickScheduled(hasTick: boolean): void;
    immediateQueue: { head: QueuedImmediate | null };
    /** The kind of each open resource, by its number. */
    resources(): Record<string, string>;
    tryClose(resource: number): void;
  };
}

export type QueuedImmediate = NodeJS.Immediate & { _idleNext: QueuedImmediate | null };

export function denoInternals(): Internals {
  const Deno = Reflect.get(globalThis, 'Deno');
  return Deno[Deno.internal];
}
