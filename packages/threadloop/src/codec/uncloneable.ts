import { quote, ThreadLoopError } from '../base/errors.js';

const MAX_STEPS_SHOWN = 30;

/** Thrown inside the encoder. Each container on the way out adds its step to the path. */
export class Uncloneable {
  readonly path: string[] = [];
  /** Whether the value was for another process, where a handle is no help. */
  isLeavingProcess = false;
  /** The name of the propagated context that the path starts from, if it starts from one. */
  context: string | undefined;
  readonly #advice: string;
  readonly #what: string;
  readonly #cause: unknown;

  constructor(what: string, cause?: unknown, advice = 'Send plain data or a handle in its place') {
    this.#advice = advice;
    this.#what = what;
    this.#cause = cause;
  }

  /** Returns `thrown`, with a step added to its path if it has one. It may be a stack overflow. */
  static under(step: () => string, thrown: unknown): unknown {
    if (thrown instanceof Uncloneable) thrown.path.unshift(step());
    return thrown;
  }

  /** `subject` says what could not be done, and `root` is what the path starts from. */
  toError(subject: string, root: string): ThreadLoopError {
    const steps = this.path.slice(0, MAX_STEPS_SHOWN).join('');
    const more = this.path.length > MAX_STEPS_SHOWN ? '…' : '';
    const start =
      this.context === undefined ? root : `the propagated context.get(${quote(this.context)})`;
    return new ThreadLoopError(
      'ERR_NOT_CLONEABLE',
      `${subject}: ${start}${steps}${more} is ${this.#what}. ${this.isLeavingProcess ? 'Send plain data in its place' : this.#advice}.`,
      this.#cause === undefined ? undefined : { cause: this.#cause },
    );
  }
}

export function stepTo(key: string): string {
  if (/^\d+$/.test(key)) return `[${key}]`;
  return /^[A-Za-z_$][\w$]*$/.test(key) ? `.${key}` : `[${quote(key)}]`;
}
