// Numbers what one thread sends to another, so that the receiver sees a repeat, a swap or a loss.

export interface Stamp {
  sender: number;
  number: number;
  /** False for a call that may rightly never run: one that can time out, abort or deadlock. */
  mustRun: boolean;
  /** How many of the earlier ones must run. */
  mustRunBefore: number;
}

/** A sender's count for one receiver. */
export class Stamper {
  #sent = 0;
  #mustRun = 0;

  constructor(readonly sender: number) {}

  next(mustRun: boolean): Stamp {
    const stamp = {
      sender: this.sender,
      number: ++this.#sent,
      mustRun,
      mustRunBefore: this.#mustRun,
    };
    if (mustRun) this.#mustRun++;
    return stamp;
  }
}

/** A receiver's check of all its senders. */
export class SequenceCheck {
  readonly #senders = new Map<number, Stamp>();

  /** Says what is wrong with this stamp coming next, if anything. */
  faultOf(stamp: Stamp): string | undefined {
    const last = this.#senders.get(stamp.sender);
    this.#senders.set(stamp.sender, stamp);
    const name = `message ${stamp.number} of thread ${stamp.sender}`;
    if (stamp.number === last?.number) return `${name} ran twice`;
    if (last && stamp.number < last.number) return `${name} ran after its message ${last.number}`;
    const ran = last ? last.mustRunBefore + Number(last.mustRun) : 0;
    if (ran < stamp.mustRunBefore)
      return `${name} ran without ${stamp.mustRunBefore - ran} before it`;
    return undefined;
  }

  forget(sender: number): void {
    this.#senders.delete(sender);
  }
}
