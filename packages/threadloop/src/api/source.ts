import { checkFunction, checkNumber, checkObject } from '../base/checks.js';
import { LoopSource, type SourceCallbacks } from '../loop/source.js';
import { CommandBuffer, CommandSender } from '../messaging/commands.js';
import { currentLoop } from '../messaging/current-loop.js';
import { Ref } from '../messaging/handles/refs.js';
import { Kind } from '../messaging/protocol.js';
import { scheduler } from '../scheduler/scheduler.js';
import { printAs } from './handle-base.js';
import { type Binding, bind, bindingOf, ItemHandle } from './item-handle.js';
import { warnOfUnknownOptions } from './options.js';
import { RunLoop, runLoopOf } from './run-loop.js';

export interface SourceOptions {
  /** Signalled sources fire from the lowest order up. Default: 0. */
  order?: number | undefined;
  /** Called for each mode that the source enters. */
  schedule?: ((loop: RunLoop, mode: string) => void) | undefined;
  /** Called for each mode that it leaves. */
  cancel?: ((loop: RunLoop, mode: string) => void) | undefined;
}

interface SourceBinding extends Binding<LoopSource, number> {
  /** The number of the record that carried the last signal from this thread. */
  lastSignal?: number;
  adder?: CommandSender;
  sender?: CommandSender;
}

function readOptions(options: SourceOptions): [order: number, SourceCallbacks] {
  checkObject(options, 'options');
  warnOfUnknownOptions(options, ['order', 'schedule', 'cancel'], 'A Source');
  const adapt = (name: 'schedule' | 'cancel'): ((mode: string) => void) | undefined => {
    const callback = options[name];
    if (callback === undefined) return undefined;
    checkFunction(callback, name);
    return (mode) => callback(RunLoop.current, mode);
  };
  const order = checkNumber(options.order ?? 0, 'order');
  return [order, { schedule: adapt('schedule'), cancel: adapt('cancel') }];
}

/** A custom input source: any thread signals it, and its own loop calls `perform`. */
export class Source extends ItemHandle {
  constructor(perform: () => void, options: SourceOptions = {}) {
    super();
    const isBuffer = this instanceof CommandSource;
    checkFunction(perform, isBuffer ? 'handle' : 'perform');
    const [order, { schedule, cancel }] = readOptions(options);
    const source = isBuffer
      ? new CommandBuffer(currentLoop(), order, perform, { schedule, cancel })
      : new LoopSource(currentLoop(), order, { perform, schedule, cancel });
    bind(this, {
      kind: isBuffer ? 'CommandSource' : 'Source',
      ref: Ref.local(source),
      traits: order,
    });
  }

  /** The loop of the thread that made it. */
  get runLoop(): RunLoop {
    return runLoopOf(bindingOf(this).ref.owner);
  }

  get order(): number {
    return bindingOf<SourceBinding>(this).traits;
  }

  /** Marks it ready. This does not wake its loop: `runLoop.wakeUp()` does. */
  signal(): void {
    const binding = bindingOf<SourceBinding>(this);
    const { ref, lastSignal } = binding;
    if (ref.item !== undefined) {
      scheduler.checkMail();
      ref.item.signal();
      return;
    }
    // A signal that is still on its way stands for this one too, unless commands came between.
    const isOnItsWay = lastSignal !== undefined && !ref.owner.outbox?.hasBeenRead(lastSignal);
    if (isOnItsWay && binding.kind === 'Source') return;
    ref.control(Kind.signal);
    binding.lastSignal = ref.owner.outbox?.written;
  }
}

/** A source with a buffer of commands, which any thread fills and its own loop handles in order. */
export class CommandSource<T = unknown> extends Source {
  constructor(handle: (command: T) => void, options?: SourceOptions) {
    super(handle as () => void, options);
  }

  /** Buffers a command, to be handled after the next `fire`. */
  addCommand(command: T): void {
    const binding = bindingOf<SourceBinding>(this);
    binding.adder ??= new CommandSender(binding.ref, Kind.command);
    binding.adder.send(0, [command]);
  }

  /** Signals the source and wakes its loop, which handles every buffered command in one pass. */
  fire(): void {
    bindingOf(this).ref.control(Kind.fire);
    scheduler.noteWorkElsewhere();
  }

  /** `addCommand`, then `fire`. */
  send(command: T): void {
    const binding = bindingOf<SourceBinding>(this);
    binding.sender ??= new CommandSender(binding.ref, Kind.commandAndFire);
    binding.sender.send(0, [command]);
  }
}

printAs(Source, ['order', 'isValid']);
