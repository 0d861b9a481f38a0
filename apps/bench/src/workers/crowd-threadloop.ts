import type { Thread } from 'threadloop';
import { keepCalling, type Shift } from './crowd-member.js';
import type * as operations from './operations.js';

export function work(server: Thread<typeof operations>, shift: Shift): Promise<number> {
  const calls = shift.isBlocking ? server.callSync : server.call;
  return keepCalling((a, b) => calls.add(a, b), shift);
}
