// The source of performs, which runs all that are queued for the mode.
import { Mailbox, type MailboxOwner, type Queue } from '../links/mailbox.js';
import { COMMON_ONLY, type LoopMode } from '../loop/mode.js';
import type { PerformSource } from '../loop/source.js';
import { answer } from './answers.js';
import { isTask, tasks } from './tasks.js';

class Performs implements PerformSource, MailboxOwner {
  readonly order = 0;
  readonly isQueue = true;
  readonly mailbox = new Mailbox(this, true);

  isOpen(queue: Queue, mode: LoopMode): boolean {
    if (queue.modes === COMMON_ONLY) return mode.isCommon;
    return mode.isAmong(queue.modes) && (tasks.hasPlace || !isTask(queue.head));
  }

  isPending(mode: LoopMode): boolean {
    const { queues } = this.mailbox;
    for (let i = 0; i < queues.length; i++) if (this.isOpen(queues[i], mode)) return true;
    return false;
  }

  signalStamp(mode: LoopMode): number {
    const open = this.mailbox.queues.filter((queue) => this.isOpen(queue, mode));
    return Math.min(...open.map(({ head }) => head.stamp));
  }

  fire(mode: LoopMode, horizon: number): boolean {
    const message = this.mailbox.next(mode, horizon);
    if (message === undefined) return false;
    answer(message, mode);
    return true;
  }
}

export const performs = new Performs();
