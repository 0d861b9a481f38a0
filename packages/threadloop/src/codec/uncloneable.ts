import { quote, ThreadLoopError } from '../base/errors.js';

const MAX_STEPS_SHOWN = 30;

/** Thrown inside the encoder. Each container on the way out adds its step to the path. */
export class Uncloneable {
  readonly path: string[] = [];
  /** Whether the value was for another process, where a handle is no help. */
  isLeavingProcess = false;
  readonly #what: string;
  readonly #cause: unknown;

  constructor(what: string, cause?: unknown) {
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
    return new ThreadLoopError(
      'ERR_NOT_CLONEABLE',
      `${subject}: ${root}${steps}${more} is ${this.#what}. Send plain data${this.isLeavingProcess ? '' : ' or a handle'} in its place.`,
      this.#cause === undefined ? undefined : { cause: this.#cause },
    );
  }
}

export const stepAt = (key: string | number) => (): string => stepTo(String(key));

function stepTo(key: string): string {
  if (/^\d+$/.test(key)) return `[${key}]`;
  return /^[A-Za-z_$][\w$]*$/.test(key) ? `.${key}` : `[${quote(key)}]`;
}
