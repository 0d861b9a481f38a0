// This thread's ports that have messages but are in no mode. That is usually a forgotten `add`, so
// tools can see it, and a thread that ends with such messages says so.
import { Field } from '../../shared-memory/slot.js';
import { warn } from '../../threads/output.js';
import { ownSlot } from '../../threads/own-slot.js';
import { IN_NO_MODE } from './port-errors.js';

interface Strandable {
  describe(): string;
}

/** With how many messages each has. */
const stranded = new Map<Strandable, number>();
let total = 0;

export function showStranded(port: Strandable, count: number): void {
  total += count - (stranded.get(port) ?? 0);
  if (count === 0) stranded.delete(port);
  else stranded.set(port, count);
  ownSlot.show(Field.strandedMessages, total);
}

export function reportStrandedMessages(): void {
  for (const [port, count] of stranded) {
    const messages = count === 1 ? '1 message was' : `${count} messages were`;
    warn(`${messages} never handled by ${port.describe()}. ${IN_NO_MODE}`);
  }
  stranded.clear();
}
