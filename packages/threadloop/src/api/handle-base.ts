// What all handles have in common: how they cross threads, and how they print.
import { inspect } from 'node:util';
import { type Handle, handleHook } from '../codec/handle.js';
import { type Identity, Peer } from '../threads/peer.js';

export type HandleKind =
  'Thread' | 'RunLoop' | 'Source' | 'CommandSource' | 'Timer' | 'Observer' | 'Port';

/** For each class, how to make this thread's handle from what `wireOf` gave. Its file adds it. */
export const revivers = {} as Record<HandleKind, (owner: Peer, ...details: never[]) => Handle>;

export function wireOf(kind: HandleKind, owner: Peer, ...details: unknown[]): unknown[] {
  return [kind, ...owner.identity, ...details];
}

handleHook.fromWire = ([kind, key, id, name, ...details]) =>
  revivers[kind as HandleKind](Peer.of([key, id, name] as Identity), ...(details as never[]));

/** Has `console.log` show a class's handles as the class and the given members. */
export function printAs<T extends Handle>(handles: { prototype: T }, members: (keyof T)[]): void {
  Object.defineProperty(handles.prototype, inspect.custom, {
    value(this: T, depth: number, options: object): string {
      const shown = members.map((key) => [key, this[key]]).filter(([, v]) => v !== undefined);
      const { name } = this.constructor;
      if (depth < 0) return `[${name}]`;
      return `${name} ${inspect(Object.fromEntries(shown), { ...options, depth })}`;
    },
  });
}
