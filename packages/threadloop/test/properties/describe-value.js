// Spells a value out in full, with what deep equality overlooks: the order of keys and members,
// which objects are the same one, and where a view lies in its buffer.

function contentsOf(object) {
  if (object instanceof Map) return [...object].flat();
  if (object instanceof Set) return [...object];
  if (object instanceof RegExp) return [object.source, object.flags];
  if (object instanceof Error) return [object.name, object.message, object.stack];
  if (object instanceof ArrayBuffer) return [Buffer.from(object).toString('hex')];
  if (ArrayBuffer.isView(object)) return [object.byteOffset, object.byteLength, object.buffer];
  if ([Date, Number, String, Boolean, BigInt].some((type) => object instanceof type)) {
    return [object.valueOf()];
  }
  return [Array.isArray(object) && object.length, ...Object.entries(object).flat()];
}

export function describeValue(value, seen = new Map()) {
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value === 'bigint') return `${value}n`;
  if (Object.is(value, -0)) return '-0';
  if (typeof value !== 'object' || value === null) return String(value);
  if (seen.has(value)) return `#${seen.get(value)}`;
  seen.set(value, seen.size);
  const contents = contentsOf(value).map((part) => describeValue(part, seen));
  return `${Object.getPrototypeOf(value)?.constructor.name}(${contents.join(', ')})`;
}
