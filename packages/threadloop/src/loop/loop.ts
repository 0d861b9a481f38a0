import { removeFrom } from '../base/list.js';
import { Blocks } from './blocks.js';
import type { Host } from './host.js';
import type { Item } from './item.js';
import { COMMON, DEFAULT_MODE, LoopMode } from './mode.js';
import type { Run } from './run.js';

/** One thread's modes, what is in them, and its stack of runs. The passes are in pass.ts. */
export class Loop {
  readonly host: Host;
  readonly modes = new Map<string, LoopMode>();
  readonly blocks = new Blocks();
  /** Outermost first. Blocking runs are always on top, since nothing else can move while they last. */
  readonly runs: Run[] = [];
  /** The last of `runs`. */
  innermost: Run | undefined = undefined;
  /** The run that is making a pass, if a callout of one is on the stack. */
  executing: Run | undefined = undefined;
  /**
   * Set while the innermost run sleeps with nothing to do for a message but handle it. Anything that
   * happens to the loop clears it.
   */
  isUneventful = false;
  readonly #commonItems = new Set<Item>();

  constructor(host: Host) {
    this.host = host;
    this.mode(DEFAULT_MODE).isCommon = true;
  }

  /** Makes the mode if need be. */
  mode(name: string): LoopMode {
    let mode = this.modes.get(name);
    if (mode === undefined) {
      mode = new LoopMode(name);
      this.modes.set(name, mode);
    }
    return mode;
  }

  add(item: Item, name: string): void {
    if (!item.isValid) return;
    this.noteChange();
    if (name !== COMMON) item.enter(this.mode(name));
    else {
      this.#commonItems.add(item);
      for (const mode of this.#commonModes()) item.enter(mode);
    }
  }

  remove(item: Item, name: string): void {
    this.noteChange();
    const mode = this.modes.get(name);
    if (mode !== undefined) item.leave(mode);
    else if (name === COMMON && this.#commonItems.delete(item)) {
      for (const each of this.#commonModes()) item.leave(each);
    }
  }

  contains(item: Item, name: string): boolean {
    if (!item.isValid) return false;
    return name === COMMON ? this.#commonItems.has(item) : item.modes.some((m) => m.name === name);
  }

  addCommonMode(name: string): void {
    if (name === COMMON || this.modes.get(name)?.isCommon) return;
    const mode = this.mode(name);
    mode.isCommon = true;
    this.noteChange();
    for (const item of [...this.#commonItems]) item.enter(mode);
  }

  enqueue(block: () => void, modes: readonly string[]): void {
    for (const name of modes) if (name !== COMMON) this.mode(name);
    this.blocks.add(block, modes);
    this.noteChange();
  }

  /** An item calls this as it is invalidated. */
  forget(item: Item): void {
    this.#commonItems.delete(item);
    this.noteChange();
  }

  /** Observers do not count. */
  isEmpty(mode: LoopMode): boolean {
    return mode.inputs === 0 && !this.blocks.isPending(mode) && !this.host.performs.isPending(mode);
  }

  /** Whether a perform, a fired command or a port message waits for a pass in `mode`. */
  hasMessage(mode: LoopMode): boolean {
    if (this.host.performs.isPending(mode) || mode.readyPorts.first !== undefined) return true;
    if (mode.signalled.size === 0) return false;
    for (const source of mode.signalled) if (source.isQueue) return true;
    return false;
  }

  wakeUp(): void {
    this.innermost?.wakeUp();
  }

  stop(): void {
    this.innermost?.stop();
  }

  /** A change from a callout is no wake-up. One from other code, while a run sleeps, is. */
  noteChange(): void {
    this.isUneventful = false;
    for (const run of this.runs) if (run.isAsleep) run.wakeUp();
  }

  push(run: Run): void {
    const above = run.isBlocking ? -1 : this.runs.findIndex((other) => other.isBlocking);
    this.runs.splice(above < 0 ? this.runs.length : above, 0, run);
    this.#showInnermost();
  }

  pop(run: Run): void {
    removeFrom(this.runs, run);
    this.#showInnermost();
  }

  #showInnermost(): void {
    this.innermost = this.runs.at(-1);
    this.host.showMode(this.innermost?.mode.name);
    this.host.isWaiting[0] = this.innermost?.isAsleep ? 1 : 0;
    this.host.didWake();
    this.isUneventful = false;
  }

  #commonModes(): LoopMode[] {
    return [...this.modes.values()].filter((mode) => mode.isCommon);
  }
}
