// Walks over a value that a structured clone has made. They use no recursion, so no depth is too much.

export interface Contents {
  /** Every object in the value, with how many times it is referred to. */
  references: Map<object, number>;
  /** The length of all property names. V8 writes each one out every time. */
  keyLength: number;
}

export function contentsOf(value: unknown): Contents {
  const references = new Map<object, number>();
  let keyLength = 0;
  const meet = (member: unknown): void => {
    if (typeof member !== 'object' || member === null || ArrayBuffer.isView(member)) return;
    references.set(member, (references.get(member) ?? 0) + 1);
  };

  meet(value);
  // This also visits the objects that it adds on the way.
  for (const object of references.keys()) {
    if (Array.isArray(object)) Object.values(object).forEach(meet);
    else if (object instanceof Set) object.forEach(meet);
    else if (object instanceof Map) {
      for (const entry of object) entry.forEach(meet);
    } else {
      for (const key of keysOf(object)) {
        keyLength += key.length;
        meet(Reflect.get(object, key));
      }
    }
  }
  return { references, keyLength };
}

/** Puts each replacement wherever `value` has its original. */
export function replaceIn(value: unknown, replacements: ReadonlyMap<unknown, unknown>): void {
  const replaced = (member: unknown) => replacements.get(member) ?? member;
  for (const object of contentsOf(value).references.keys()) {
    if (object instanceof Set) {
      const members = [...object];
      object.clear();
      for (const member of members) object.add(replaced(member));
    } else if (object instanceof Map) {
      const entries = [...object];
      object.clear();
      for (const [key, member] of entries) object.set(replaced(key), replaced(member));
    } else {
      for (const key of keysOf(object)) {
        const replacement = replacements.get(Reflect.get(object, key));
        if (replacement) Object.defineProperty(object, key, { value: replacement });
      }
    }
  }
}

/** An array with no hole and no named property. */
export function isPlainList(value: unknown): value is unknown[] {
  if (!Array.isArray(value)) return false;
  const keys = Object.keys(value);
  // Indexes come first, so the last key shows whether any is a name.
  return keys.length === value.length && (keys.at(-1) ?? '-1') === String(value.length - 1);
}

function keysOf(object: object): string[] {
  if (object instanceof Error) return Object.getOwnPropertyNames(object);
  return object instanceof String ? [] : Object.keys(object);
}
