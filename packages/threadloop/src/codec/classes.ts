// The user's classes whose instances cross threads as instances.
import { checkFunction, checkObject, checkString, checkType } from '../base/checks.js';
import { quote, summarize } from '../base/errors.js';
import type { Container } from './containers.js';
import { define } from './errors.js';
import { Handle } from './handle.js';
import { isHostPrototype } from './host-objects.js';
import type { Shape } from './shapes.js';

export interface ClassOptions<T, D> {
  /** What the threads know it by. Default: the class's name. */
  name?: string | undefined;
  /** What is sent in place of an instance. It needs `fromData`. */
  toData?: ((value: T) => D) | undefined;
  /** Makes the instance. It runs as the message is read, so it must not block. */
  fromData?: ((data: D) => T) | undefined;
}

export interface Registration extends ClassOptions<object, unknown> {
  readonly name: string;
  readonly prototype: object;
}

/** Why an instance could not be made, where the message's size or depth is not to blame. */
export class ClassError extends Error {}

class Classes {
  /** The latest registration counts, and an earlier one comes back when that is cancelled. */
  all: readonly Registration[] = [];
  byPrototype = new Map<object | null, Registration>();
  #byName = new Map<string, Registration>();
  /** Set while a `fromData` runs. The mail is half read then, and must be left alone. */
  isReviving = false;

  add(registration: Registration): () => void {
    this.#set([...this.all, registration]);
    return () => this.#set(this.all.filter((each) => each !== registration));
  }

  has(name: string): boolean {
    return this.#byName.has(name);
  }

  /** For an instance that was sent as its own fields. */
  containerFor(name: string, shape: Shape): Container {
    const registration = this.#byName.get(name);
    if (registration === undefined) return shape;
    if (registration.fromData !== undefined) throw mismatch(name);
    // The fields are defined and not assigned, so that no setter of the class runs.
    const fill = (object: object, values: unknown[]): void => {
      for (const [index, key] of shape.keys.entries()) define(object, key, values[index], true);
    };
    return { size: shape.size, create: () => Object.create(registration.prototype), fill };
  }

  /** For an instance that was sent as what its `toData` gave. */
  revive(name: string, data: unknown): unknown {
    const registration = this.#byName.get(name);
    if (registration === undefined) return data;
    if (registration.fromData === undefined) throw mismatch(name);
    const { isReviving } = this;
    this.isReviving = true;
    try {
      return registration.fromData(data);
    } catch (cause) {
      throw new ClassError(`the fromData of ${quote(name)} threw ${summarize(cause)}`, { cause });
    } finally {
      this.isReviving = isReviving;
    }
  }

  #set(all: readonly Registration[]): void {
    this.all = all;
    this.byPrototype = new Map(all.map((each) => [each.prototype, each]));
    this.#byName = new Map(all.map((each) => [each.name, each]));
  }
}

export const classes: Classes = new Classes();

function mismatch(name: string): ClassError {
  return new ClassError(
    `only one of the two threads has registered ${quote(name)} with toData and fromData`,
  );
}

/** Checks a class and its options. */
export function registrationOf(
  type: unknown,
  options: ClassOptions<object, unknown>,
): Registration {
  const { prototype, name: ownName } = Object(type);
  const isClass = typeof type === 'function' && Object(prototype) === prototype;
  const isFree = isClass && prototype !== Object.prototype && !(prototype instanceof Handle);
  checkType(isFree, 'type', 'a class, and neither Object nor a handle', type);
  checkObject(options, 'options');
  const { name = ownName, toData, fromData } = options;
  checkString(name, 'name');
  checkType(name !== '', 'name', 'given for a class that has none', name);
  if (toData !== undefined || fromData !== undefined) {
    checkFunction(toData, 'toData');
    checkFunction(fromData, 'fromData');
  } else if (isHostPrototype(prototype)) {
    throw new TypeError(
      `${quote(name)} is or extends a built-in class, whose state is not in its fields. Give toData and fromData, or use registerError for an error.`,
    );
  }
  return { name, prototype, toData, fromData };
}
