// The moment after the last `exit` listener, whenever that was added. Node has no event for it.

const callbacks: ((code: unknown) => void)[] = [];

/** The last that is registered is called first. */
export function afterExitListeners(callback: (code: unknown) => void): void {
  if (callbacks.unshift(callback) > 1) return;
  const emit = process.emit as (...args: unknown[]) => boolean;
  Reflect.set(process, 'emit', function (this: unknown, ...args: unknown[]): boolean {
    try {
      return emit.apply(this, args);
    } finally {
      if (args[0] === 'exit') for (const each of callbacks) each(args[1]);
    }
  });
}
