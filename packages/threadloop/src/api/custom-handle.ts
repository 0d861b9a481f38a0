// Letting a library's own objects cross threads, also to a thread that has not loaded the library.
import { compileFunction } from 'node:vm';
import { checkString } from '../base/checks.js';
import { Handle, toWire } from '../codec/handle.js';
import { type Peer, self } from '../links/peer.js';
import { isSandboxed } from '../node/sandbox.js';
import { BUILD } from '../threads/installation.js';
import { wireOf } from './handle-base.js';

interface Origin {
  readonly maker: Peer;
  readonly serial: number;
  /** In shared memory, so that a message need not carry it. */
  readonly code: SharedArrayBuffer;
}

type Reviver = (state: unknown) => CustomHandle;

const origins = new WeakMap<CustomHandle, Origin>();
const handles = new Map<string, WeakRef<CustomHandle>>();
const collected = new FinalizationRegistry<string>((id) => {
  if (handles.get(id)?.deref() === undefined) handles.delete(id);
});
const revivers = new Map<string, Reviver>();
let lastSerial = 0;

const idOf = ({ maker, serial }: Origin): string => `${maker.id}:${serial}`;

/** An object that crosses threads at any depth. Each thread has one object for it, however often it comes. */
export abstract class CustomHandle extends Handle {
  /**
   * `code` is the text of a CommonJS module, which can require only `threadloop` and Node's own
   * modules. A receiver calls its export `revive(state)`, which makes the object there, with no
   * `code`. That happens as the message is read, so it must not call, block or send.
   */
  constructor(code?: string) {
    super();
    if (code === undefined) return;
    checkString(code, 'code');
    const shared = new SharedArrayBuffer(Buffer.byteLength(code));
    Buffer.from(shared).write(code);
    remember(this, { maker: self, serial: ++lastSerial, code: shared });
  }

  /** What `revive` is given. */
  protected abstract toState(): unknown;

  [toWire](): unknown[] {
    const { maker, serial, code } = origins.get(this) as Origin;
    return wireOf('Custom', maker, serial, 0, [code, this.toState()]);
  }
}

export function reviveCustomHandle(maker: Peer, serial: number, details: unknown): CustomHandle {
  const [code, state] = details as [SharedArrayBuffer, unknown];
  const origin = { maker, serial, code };
  return handles.get(idOf(origin))?.deref() ?? remember(reviverIn(code)(state), origin);
}

function remember(handle: CustomHandle, origin: Origin): CustomHandle {
  origins.set(handle, origin);
  handles.set(idOf(origin), new WeakRef(handle));
  collected.register(handle, idOf(origin));
  return handle;
}

function reviverIn(code: SharedArrayBuffer): Reviver {
  const text = Buffer.from(code).toString();
  if (!revivers.has(text)) {
    const loaded = { exports: {} as { revive: Reviver } };
    const parameters = ['module', 'exports', 'require'];
    // `vm` works under --disallow-code-generation-from-strings, but would not give a sandbox's globals.
    const load = isSandboxed
      ? new Function(...parameters, text)
      : compileFunction(text, parameters);
    load(loaded, loaded.exports, requireForHandle);
    revivers.set(text, loaded.exports.revive);
  }
  return revivers.get(text) as Reviver;
}

function requireForHandle(name: string): unknown {
  if (name !== 'threadloop') return process.getBuiltinModule(name);
  return Reflect.get(globalThis, Symbol.for(BUILD)).exports;
}
