import type { Linked } from '../base/list.js';
import { Item } from './item.js';
import type { LoopMode } from './mode.js';

/** A port's place in the line of one mode. */
export interface PortTurn extends Linked<PortTurn> {
  readonly port: LoopPort;
  readonly mode: LoopMode;
}

/** A port as the loop sees it: an item that is ready whenever it has a message. */
export abstract class LoopPort extends Item {
  readonly #turns: PortTurn[] = [];
  #isReady = false;

  /** Handles one message. False if none can be handled yet. */
  abstract deliver(mode: LoopMode): boolean;

  protected setReady(isReady: boolean): void {
    if (isReady === this.#isReady) return;
    this.#isReady = isReady;
    for (const turn of this.#turns) {
      if (isReady) turn.mode.readyPorts.push(turn);
      else turn.mode.readyPorts.remove(turn);
    }
  }

  /** Call it before a message's callout, so that a nested run finds the other ports first. */
  protected yieldTurn(mode: LoopMode): void {
    if (mode.readyPorts.first?.next === undefined) return;
    for (const turn of this.#turns) {
      if (turn.mode !== mode) continue;
      mode.readyPorts.remove(turn);
      mode.readyPorts.push(turn);
    }
  }

  protected didEnter(mode: LoopMode): void {
    const turn: PortTurn = { previous: undefined, next: undefined, port: this, mode };
    this.#turns.push(turn);
    mode.inputs++;
    if (this.#isReady) mode.readyPorts.push(turn);
  }

  protected didLeave(mode: LoopMode): void {
    const index = this.#turns.findIndex((turn) => turn.mode === mode);
    const [turn] = this.#turns.splice(index, 1);
    mode.inputs--;
    if (this.#isReady) mode.readyPorts.remove(turn);
  }
}

/** Delivers one message, from the first port in line that can. */
export function deliverPortMessage(mode: LoopMode): boolean {
  for (let turn = mode.readyPorts.first; turn !== undefined; ) {
    const { port, next } = turn;
    if (port.isLiveIn(mode) && port.deliver(mode)) return true;
    turn = next;
  }
  return false;
}
