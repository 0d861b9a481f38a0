/** What this thread has under way. It decides when the thread may close, and the process exit. */
export const work = {
  /** Handlers of messages that are on the stack. */
  running: 0,
  /** Handlers whose promises are pending. */
  unsettled: 0,
  /** Calls to this thread whose callers have yet to be answered. */
  owedReplies: 0,
  /** This thread's calls that have yet to be answered. */
  calls: 0,
  /** Its other waits: for a join, a check-in, a drain or room in a port. */
  waits: 0,
  /** How many messages have left its queues. Only changes in it matter. */
  taken: 0,
  /** The same, of those that want no reply. */
  takenOneWay: 0,
  /** Whether it has seen that it is to close. */
  isClosing: false,
  /** Whether it has finished closing, and refuses what still arrives. */
  isSealed: false,
};

/** Whether messages or answers are still under way on this thread. */
export function hasWorkUnderWay(): boolean {
  return work.running + work.unsettled + work.calls + work.waits > 0;
}
