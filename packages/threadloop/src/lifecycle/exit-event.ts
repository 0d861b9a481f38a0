/** Has `callback` called after every `exit` listener, whenever that was added. Node has no event for it. */
export function afterExitListeners(callback: (code: unknown) => void): void {
  const emit = process.emit as (...args: unknown[]) => boolean;
  Reflect.set(process, 'emit', function (this: unknown, ...args: unknown[]): boolean {
    try {
      return emit.apply(this, args);
    } finally {
      if (args[0] === 'exit') callback(args[1]);
    }
  });
}
