export type ErrorCode =
  | 'ERR_THREAD_EXITED'
  | 'ERR_DEADLOCK'
  | 'ERR_TIMEOUT'
  | 'ERR_QUEUE_FULL'
  | 'ERR_UNKNOWN_SELECTOR'
  | 'ERR_CAPTURED_VARIABLE'
  | 'ERR_NOT_CLONEABLE'
  | 'ERR_PORT_INVALID'
  | 'ERR_REMOTE_INVALID'
  | 'ERR_NAME_TAKEN'
  | 'ERR_WRONG_THREAD'
  | 'ERR_LIMIT';

/** A failure of the runtime, as opposed to one of the code that it was asked to run. */
export class ThreadLoopError extends Error {
  readonly code: ErrorCode;
  /**
   * For the ERR_TIMEOUT of a message: how far it had come. Only one that was `running` can have had
   * an effect, or have one yet.
   */
  declare readonly stage?: 'unsent' | 'queued' | 'running';

  constructor(code: ErrorCode, message: string, options?: ErrorOptions) {
    super(message, options);
    this.code = code;
  }
}
ThreadLoopError.prototype.name = 'ThreadLoopError';

/** Control characters, line breaks, and the marks that change the direction of text. */
const CONTROLS = /[\p{Cc}\u061c\u200e\u200f\u2028-\u202e\u2066-\u2069]/gu;

/** For a user's text in a message, so that a terminal shows it and does not obey it. */
export function escapeControls(text: string): string {
  return text.replace(CONTROLS, (each) => `\\u${each.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

export function quote(text: string): string {
  return escapeControls(JSON.stringify(text));
}

/** One line on anything that can be thrown. */
export function summarize(thrown: unknown): string {
  try {
    return escapeControls(String(thrown).split('\n', 1)[0]);
  } catch {
    return 'a value that has no text';
  }
}
