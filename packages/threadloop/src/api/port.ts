import {
  checkDuration,
  checkFunction,
  checkLimit,
  checkObject,
  checkString,
  checkType,
} from '../base/checks.js';
import { Parcel } from '../codec/parcel.js';
import { markOf } from '../codec/transfer.js';
import { Peer, self } from '../links/peer.js';
import { Call, type CallSettings, NO_SETTINGS } from '../messaging/call.js';
import { currentLoop } from '../messaging/current-loop.js';
import { Ref } from '../messaging/handles/refs.js';
import { whenInvalid } from '../messaging/handles/watches.js';
import { lookUpPort, nameIn } from '../messaging/ports/port-names.js';
import { PortReceiver } from '../messaging/ports/port-receiver.js';
import { PortSender } from '../messaging/ports/port-sender.js';
import { type PortTraits, traitsOf, unpackTraits } from '../messaging/ports/port-traits.js';
import { PatientSend } from '../messaging/ports/room.js';
import { explainSoleValue } from '../messaging/sending.js';
import type { WaitOptions } from '../messaging/wait.js';
import { scheduler } from '../scheduler/scheduler.js';
import type { PortAddress } from '../shared-memory/name-table.js';
import { printAs } from './handle-base.js';
import { type Binding, bind, bindingOf, ItemHandle, reviveItem, share } from './item-handle.js';
import { checkWaitOptions, warnOfUnknownOptions } from './options.js';

/** A message as its port's `receive` gets it. */
export interface PortMessage<T = unknown> {
  /** What kind of message it is, in the port's own terms. Default: 0. */
  id: number;
  data?: T;
  replyTo?: Port;
}

/**
 * Where the type of the data is known and does not allow `undefined`, a message must have it. With a
 * plain conditional type, TypeScript 5 would not take a typed port for a `Port`.
 */
type WithData<T> = { [K in 'data' as undefined extends T ? never : K]: T };
type ReceivedMessage<T> = PortMessage<T> & WithData<T>;
/** `R`, but never inferred: a port whose types are not given has replies of type `unknown`. */
type Given<R> = [R][R extends unknown ? 0 : never];
type SentMessage<T> = Partial<PortMessage<T>> & WithData<T>;

export interface PortOptions {
  /** A name by which any thread can look it up. */
  name?: string | undefined;
  /** How many messages may wait in it. By default only `maxQueuedBytes` limits them. */
  capacity?: number | undefined;
  /** For a port that leads out of the process: a send fails if its `data` could not go there. */
  portable?: boolean | undefined;
  /** For a port that stands for something else: what errors call it, in place of its name and thread. */
  label?: string | undefined;
}

export interface SendOptions {
  /** How long to wait for room in a full port, before ERR_TIMEOUT. Default: 0, and ERR_QUEUE_FULL. */
  sendTimeout?: number | undefined;
  /** Send though the port is full. For a relay that applies back-pressure itself, with `isFull`. */
  force?: boolean | undefined;
}

type RequestOptions = SendOptions & WaitOptions & { replyMode?: string | undefined };

const SEND_OPTIONS = ['sendTimeout', 'force', 'timeout', 'signal', 'replyMode'];

interface PortBinding extends Binding<PortReceiver, PortTraits> {
  sender?: PortSender;
}

/**
 * A queue of messages. The thread that made it receives, and any thread that holds it sends.
 * `T` is the type of their data, and `R` that of a reply.
 */
export class Port<T = unknown, R = unknown> extends ItemHandle {
  /** `receive` is called once the port is in a running mode. What it returns or throws answers a request. */
  constructor(
    receive: (message: ReceivedMessage<T>) => Given<R> | PromiseLike<Given<R>>,
    options: PortOptions = {},
  ) {
    super();
    checkFunction(receive, 'receive');
    checkObject(options, 'options');
    warnOfUnknownOptions(options, ['name', 'capacity', 'portable', 'label'], 'A Port');
    if (options.label !== undefined) checkString(options.label, 'label');
    const capacity = checkLimit(options.capacity ?? Infinity, 'capacity');
    const traits = traitsOf(capacity, options.portable === true, options.label);
    const ref = Ref.local(new PortReceiver(currentLoop(), receive, traits));
    bind(this, { kind: 'Port', ref, traits });
    try {
      rename(this, options.name);
    } catch (error) {
      ref.item?.invalidate();
      throw error;
    }
  }

  /** The valid port with this name, whichever thread made it. */
  static lookup<T = unknown, R = unknown>(name: string): Port<T, R> | undefined {
    checkString(name, 'name');
    const address = lookUpPort(name);
    return address && (portAt(address) as Port<T, R>);
  }

  /** Only its own thread may set it, which throws ERR_NAME_TAKEN. An invalid port has none. */
  get name(): string | undefined {
    const { ref } = bindingOf<PortBinding>(this);
    if (!ref.isValid) return undefined;
    return ref.item === undefined ? nameIn(ref.cell) : ref.item.registeredName;
  }

  set name(name: string | undefined) {
    rename(this, name);
  }

  /** Whether another thread made it. */
  get isRemote(): boolean {
    return bindingOf(this).ref.item === undefined;
  }

  /** Whether a send from this thread would find no room. */
  get isFull(): boolean {
    return senderOf(this).isFull;
  }

  /** How many messages wait in it. Only on its own thread. */
  get pendingCount(): number {
    const port = bindingOf<PortBinding>(this).ref.own('Port.pendingCount');
    scheduler.checkMail();
    return port.mailbox.size;
  }

  /** Queues a message and wakes the port's loop. With a `sendTimeout` it may block. */
  send(message: SentMessage<T>, options?: SendOptions): void {
    const sender = senderOf(this);
    const { extras } = readMessage(message, options);
    const values = [message.data, message.id ?? 0];
    const timeout = options?.sendTimeout;
    if (!timeout) sender.post(values, extras);
    else new PatientSend(sender, { timeout }, () => sender.post(values, extras)).resultSync();
  }

  /** Sends a message, and resolves with what `receive` returns. `timeout` starts once it is sent. */
  request(message: SentMessage<T>, options?: SendOptions & WaitOptions): Promise<R> {
    try {
      const request = new PortRequest(this, message, options);
      if (!options?.sendTimeout) return request.start(true).promise() as Promise<R>;
      const send = (): Promise<unknown> => {
        const reply = request.start(true).promise();
        // It can fail before the wait for room has handed it on.
        reply.catch(() => {});
        return reply;
      };
      const { sendTimeout: timeout, signal } = options;
      const patient = new PatientSend(senderOf(this), { timeout, signal }, send);
      return patient.result(() => request.copyData()) as Promise<R>;
    } catch (error) {
      return Promise.reject(error);
    }
  }

  /** The same, but blocks. With a `replyMode`, this thread's loop runs in that mode meanwhile. */
  requestSync(message: SentMessage<T>, options?: Omit<RequestOptions, 'signal'>): R {
    const request = new PortRequest(this, message, options);
    if (!options?.sendTimeout) return request.start(false).resultSync() as R;
    const { sendTimeout: timeout, replyMode } = options;
    const patient = new PatientSend(senderOf(this), { timeout, replyMode }, () =>
      request.start(false),
    );
    return patient.resultSync().resultSync() as R;
  }

  /** Has `callback` called once, on this thread, when the port turns invalid: at once if it is. */
  onInvalidate(callback: () => void): void {
    checkFunction(callback, 'callback');
    whenInvalid(bindingOf<PortBinding>(this).ref, callback);
  }
}

function rename(port: Port, name: string | undefined): void {
  const receiver = bindingOf<PortBinding>(port).ref.own('Setting Port.name');
  if (name !== undefined) {
    checkString(name, 'name');
    share(port);
  }
  receiver.rename(name);
}

function senderOf(port: Port): PortSender {
  const binding = bindingOf<PortBinding>(port);
  binding.sender ??= new PortSender(binding.ref, binding.traits);
  return binding.sender;
}

/** Checks a message and its options. */
function readMessage(message: Partial<PortMessage>, options?: RequestOptions): CallSettings {
  checkObject(message, 'message');
  const { id = 0, replyTo } = message;
  checkType(typeof id === 'number', 'message.id', 'a number', id);
  if (options === undefined && replyTo === undefined && markOf(message) === undefined) {
    return NO_SETTINGS;
  }
  checkType(replyTo === undefined || replyTo instanceof Port, 'message.replyTo', 'a Port', replyTo);
  checkWaitOptions(options ?? {});
  warnOfUnknownOptions(options ?? {}, SEND_OPTIONS, 'A send or a request');
  const { sendTimeout = 0, timeout, signal, replyMode, force } = options ?? {};
  checkDuration(sendTimeout, 'sendTimeout');
  const hasExtras = replyTo !== undefined || force || markOf(message) !== undefined;
  const extras = hasExtras ? { note: replyTo && { replyTo }, wrapper: message, force } : undefined;
  return { timeout, signal, replyMode, extras };
}

class PortRequest {
  readonly #sender: PortSender;
  readonly #values: unknown[];
  #settings: CallSettings;

  constructor(port: Port, message: Partial<PortMessage>, options: RequestOptions | undefined) {
    this.#settings = readMessage(message, options);
    this.#sender = senderOf(port);
    this.#values = [message.data, message.id ?? 0];
  }

  start(isAwaited: boolean): Call {
    return new Call(this.#sender, this.#values, this.#settings).start(isAwaited);
  }

  /** For a request that must wait while its sender goes on, and perhaps changes the data. */
  copyData(): void {
    const { wrapper, ...extras } = this.#settings.extras ?? {};
    try {
      const { values, moved } = new Parcel([this.#values[0]], { wrapper }).open(self);
      this.#values[0] = values[0];
      this.#settings = { ...this.#settings, extras: { ...extras, transfer: moved } };
    } catch (thrown) {
      throw explainSoleValue(thrown, `Cannot ${this.#sender.action()}`, 'data');
    }
  }
}

printAs(Port, ['name', 'isRemote', 'isValid']);

export function portAt({ owner, cell, serial, traits }: PortAddress): Port {
  return reviveItem('Port', Port, Peer.withKey(owner), cell, serial, unpackTraits(traits)) as Port;
}
