export type ErrorCode =
  | 'ERR_THREAD_EXITED'
  | 'ERR_DEADLOCK'
  | 'ERR_TIMEOUT'
  | 'ERR_QUEUE_FULL'
  | 'ERR_UNKNOWN_SELECTOR'
  | 'ERR_CAPTURED_VARIABLE'
  | 'ERR_NOT_CLONEABLE'
  | 'ERR_PORT_INVALID'
  | 'ERR_NAME_TAKEN'
  | 'ERR_WRONG_THREAD'
  | 'ERR_LIMIT';

/** A failure of the runtime, as opposed to one of the code that it was asked to run. */
export class ThreadLoopError extends Error {
  readonly code: ErrorCode;

  constructor(code: ErrorCode, message: string, options?: ErrorOptions) {
    super(message, options);
    this.code = code;
  }
}
ThreadLoopError.prototype.name = 'ThreadLoopError';

/** Quotes a user's text for a message, so that a terminal shows it and does not obey it. */
export function quote(text: string): string {
  return JSON.stringify(text).replace(
    /[\u007f-\u009f]/g,
    (control) => `\\u00${control.charCodeAt(0).toString(16)}`,
  );
}

/** One line on anything that can be thrown. */
export function summarize(thrown: unknown): string {
  try {
    return String(thrown).split('\n', 1)[0];
  } catch {
    return 'a value that has no text';
  }
}
