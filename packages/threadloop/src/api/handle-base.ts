// What all handles have in common: how they cross threads, and how they print.
import { inspect } from 'node:util';
import type { Handle } from '../codec/handle.js';
import type { Peer } from '../links/peer.js';

export type HandleKind =
  | 'Thread'
  | 'RunLoop'
  | 'Source'
  | 'CommandSource'
  | 'Timer'
  | 'Observer'
  | 'Port'
  | 'RemoteFunction'
  | 'RemoteObject'
  | 'Custom'
  | 'AbortSignal';

/** revival.ts turns it back into a handle. */
export function wireOf(kind: HandleKind, owner: Peer, ...details: unknown[]): unknown[] {
  return [kind, ...owner.identity, ...details];
}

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
