// A thread's waits for another, besides calls: blocked, or on a promise.
import { onAbort } from '../base/abort.js';
import { ThreadLoopError } from '../base/errors.js';
import { poller } from '../links/mail.js';
import { clearTimeout, now, setTimerFor } from '../node/clock.js';
import { blockUntil, type Wait } from './blocking.js';
import { checkMail, countWait, followUps } from './scheduler.js';

function timeoutError(wait: Wait): ThreadLoopError {
  return new ThreadLoopError(
    'ERR_TIMEOUT',
    `Could not ${wait.action()} within ${wait.timeout} ms. Allow more time, or see whether that thread is busy or running another mode.`,
  );
}

/** Calls `giveUp` once `deadline` passes or `signal` aborts. Returns what calls it off. */
export function limitWait(
  deadline: number,
  signal: AbortSignal | undefined,
  giveUp: (isAbort: boolean) => void,
): () => void {
  let timer: NodeJS.Timeout | undefined;
  const onTimer = (): void => {
    if (now() < deadline) timer = setTimerFor(deadline, onTimer);
    else giveUp(false);
  };
  if (deadline !== Infinity) timer = setTimerFor(deadline, onTimer);
  const stopListening = signal && onAbort(signal, () => giveUp(true));
  return () => {
    clearTimeout(timer);
    stopListening?.();
  };
}

/** For a wait that is not a call. Throws ERR_TIMEOUT or ERR_DEADLOCK. */
export function waitSync(wait: Wait, block = blockUntil): void {
  wait.peer.watch();
  countWait(wait.peer, 1);
  try {
    if (!block(wait, now() + wait.timeout)) throw timeoutError(wait);
  } finally {
    countWait(wait.peer, -1);
  }
}

export function waitAsync(wait: Wait, signal?: AbortSignal): Promise<void> {
  return new Promise((resolve, reject) => {
    signal?.throwIfAborted();
    wait.peer.watch();
    const end = (settle: () => void): true => {
      followUps.delete(testIfRung);
      callOff();
      countWait(wait.peer, -1);
      settle();
      return true;
    };
    const test = (): boolean => {
      try {
        return wait.isDone && end(resolve);
      } catch (error) {
        return end(() => reject(error));
      }
    };
    let seen = poller.seen;
    const testIfRung = (): boolean => {
      if (seen === poller.seen) return false;
      seen = poller.seen;
      return test();
    };
    const callOff = limitWait(now() + wait.timeout, signal, (isAbort) => {
      checkMail();
      if (isAbort || !test()) end(() => reject(isAbort ? signal?.reason : timeoutError(wait)));
    });
    countWait(wait.peer, 1);
    followUps.add(testIfRung);
    test();
  });
}
