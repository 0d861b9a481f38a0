// A method of NSRunLoop takes the loop first, or leaves it out to mean the current one.
import { RunLoop } from 'threadloop';

export interface LoopMethod<A extends unknown[], R> {
  (loop: RunLoop, ...args: A): R;
  (...args: A): R;
}

export function loopMethod<A extends unknown[], R>(
  method: (loop: RunLoop, ...args: A) => R,
): LoopMethod<A, R> {
  return (...args: unknown[]) => {
    const loop = args[0] instanceof RunLoop ? (args.shift() as RunLoop) : RunLoop.current;
    return method(loop, ...(args as A));
  };
}
