// The object behind a CFSocketRef. A CFSocket may join modes before it listens or connects, so it
// is a source of its own, which takes its native socket along into each mode once it has one.
import {
  connect,
  type ListenerSource,
  listen,
  type SocketAddress,
  type SocketCallouts,
  type SocketSource,
} from '@threadloop/ipc';
import { Mode, Source } from 'threadloop';
import {
  kCFSocketAcceptCallBack,
  kCFSocketAutomaticallyReenableDataCallBack,
  kCFSocketCloseOnInvalidate,
  kCFSocketConnectCallBack,
  kCFSocketWriteCallBack,
} from './socket-constants.js';

/** Read, accept and data are not flags but three values of these two bits. */
const READ_BITS = 3;
/** Holds the one socket whose connection is being waited for. */
const CONNECTING_MODE = 'CFSocketConnecting';
const END_OF_DATA = Buffer.alloc(0);

type Callout = (type: number, address: SocketAddress | null, data: unknown) => void;

export class CFSocket extends Source {
  flags: number = kCFSocketAutomaticallyReenableDataCallBack | kCFSocketCloseOnInvalidate;
  listener: ListenerSource | undefined;
  connection: SocketSource | undefined;

  readonly #callout: Callout;
  readonly #types: number;
  #enabled: number;
  readonly #modes = new Set<string>();
  /** Data or accepted sockets that have come and have not been called out with. */
  readonly #arrivals: (Buffer | SocketSource)[] = [];
  #state: 'idle' | 'connecting' | 'open' | 'failed' = 'idle';
  #isWritable = true;
  #isBlocked = false;

  constructor(types: number, callout: Callout) {
    super(() => this.#deliver(), {
      schedule: (loop, mode) => {
        this.#modes.add(mode);
        if (this.native) loop.add(this.native, mode);
      },
      cancel: (loop, mode) => {
        this.#modes.delete(mode);
        if (this.native) loop.remove(this.native, mode);
        if (!this.isValid) this.#close();
      },
    });
    this.#types = types;
    this.#enabled = types;
    this.#callout = callout;
  }

  get native(): ListenerSource | SocketSource | undefined {
    return this.listener ?? this.connection;
  }

  listen(address: SocketAddress): void {
    this.listener = listen(address, {
      accept: (socket) => {
        socket.pause();
        socket.callouts = {};
        if ((this.#types & READ_BITS) === kCFSocketAcceptCallBack) this.#arrive(socket);
        else socket.invalidate();
      },
    });
    this.#enterModes(this.listener);
  }

  connect(address: SocketAddress): void {
    this.#state = 'connecting';
    this.connection = connect(address, this.#callouts());
    this.#enterModes(this.connection);
  }

  /** Blocks until the connection is made or fails, or the time is up. */
  waitForConnection(timeout: number): 'open' | 'failed' | 'timedOut' {
    const deadline = performance.now() + timeout;
    const connection = this.connection as SocketSource;
    this.#isBlocked = true;
    this.runLoop.add(connection, CONNECTING_MODE);
    try {
      let result = 'handledSource';
      while (this.#state === 'connecting' && result === 'handledSource') {
        result = this.runLoop.run({
          mode: CONNECTING_MODE,
          timeout: Math.max(deadline - performance.now(), 0),
          returnAfterSourceHandled: true,
        });
      }
    } finally {
      this.runLoop.remove(connection, CONNECTING_MODE);
      this.#isBlocked = false;
    }
    this.signal();
    if (this.#state === 'connecting') return 'timedOut';
    return this.#state === 'open' ? 'open' : 'failed';
  }

  /** Takes over an accepted socket, which from now on runs in this source's modes alone. */
  adopt(connection: SocketSource): void {
    for (const mode of [Mode.common, ...this.runLoop.modes]) this.runLoop.remove(connection, mode);
    this.connection = connection;
    this.#state = 'open';
    connection.callouts = this.#callouts();
    this.enable(this.#types);
  }

  send(data: Uint8Array | string): boolean {
    if (!this.isValid || !this.connection?.isWritable) return false;
    this.#isWritable = this.connection.write(data);
    return true;
  }

  enable(types: number): void {
    this.#enabled |= this.#types & (types & READ_BITS ? types | READ_BITS : types);
    if (this.#enabled & READ_BITS) this.connection?.resume();
    this.signal();
    this.runLoop.wakeUp();
  }

  disable(types: number): void {
    this.#enabled &= ~(types & READ_BITS ? types | READ_BITS : types);
    if (types & READ_BITS) this.connection?.pause();
  }

  override invalidate(): void {
    super.invalidate();
    this.#close();
  }

  #close(): void {
    for (const arrival of this.#arrivals.splice(0)) {
      if (arrival instanceof Source) arrival.invalidate();
    }
    if (this.connection) this.connection.callouts = {};
    if (this.flags & kCFSocketCloseOnInvalidate) this.native?.invalidate();
  }

  #enterModes(native: Source): void {
    for (const mode of this.#modes) this.runLoop.add(native, mode);
    if (!(this.#enabled & READ_BITS)) this.connection?.pause();
  }

  #callouts(): SocketCallouts {
    return {
      connect: () => this.#finishConnecting(null),
      data: (_socket, bytes) => this.#arrive(bytes),
      drain: () => {
        this.#isWritable = true;
        this.#deliver();
      },
      end: () => this.#arrive(END_OF_DATA),
      close: (_socket, error) => {
        if (this.#state === 'connecting') this.#finishConnecting(error ?? new Error('Closed'));
        else if (this.#types & READ_BITS) this.#arrive(END_OF_DATA);
        else this.invalidate();
      },
    };
  }

  #finishConnecting(error: Error | null): void {
    this.#state = error ? 'failed' : 'open';
    if (!this.#isBlocked && this.#enabled & kCFSocketConnectCallBack) {
      this.#callout(kCFSocketConnectCallBack, null, error);
    }
    if (error) this.invalidate();
    else this.#deliver();
  }

  #arrive(arrival: Buffer | SocketSource): void {
    this.#arrivals.push(arrival);
    this.#deliver();
  }

  #deliver(): void {
    if (this.#isBlocked) return;
    while (this.isValid && this.#enabled & READ_BITS && this.#arrivals.length > 0) {
      const arrival = this.#arrivals.shift() as Buffer | SocketSource;
      const peer = arrival instanceof Source ? arrival : this.connection;
      this.#callOut(this.#types & READ_BITS, peer?.remoteAddress ?? null, arrival);
      if (arrival === END_OF_DATA) this.invalidate();
    }
    const canWrite = this.isValid && this.#state === 'open' && this.#isWritable;
    if (canWrite && this.#enabled & kCFSocketWriteCallBack) {
      this.#callOut(kCFSocketWriteCallBack, null, null);
      if (this.#enabled & kCFSocketWriteCallBack) this.signal();
    }
  }

  /** A callback is made once, unless the flags say to enable it again: they use the same bits. */
  #callOut(type: number, address: SocketAddress | null, data: unknown): void {
    if (!(this.flags & type)) this.disable(type);
    this.#callout(type, address, data);
  }
}
