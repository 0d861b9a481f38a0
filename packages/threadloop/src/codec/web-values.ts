// The web's classes, most of which Node's own clone turns into `{}` on some of its versions. They
// are known by their tags, since reading the global `Headers` would load all of `fetch`.

const TAGS = ['URL', 'URLSearchParams', 'Headers'];

export function tagOf(value: object): unknown {
  return (value as { [Symbol.toStringTag]?: unknown })[Symbol.toStringTag];
}

/** A number for its class and all its state as text, if it is one that crosses so. */
export function describeWebValue(value: object): [kind: number, text: string] | undefined {
  const tag = tagOf(value);
  if (tag === 'URL') return [0, (value as URL).href];
  if (!TAGS.includes(tag as string) || !(Symbol.iterator in value)) return undefined;
  return [TAGS.indexOf(tag as string), JSON.stringify([...(value as Headers)])];
}

export function reviveWebValue(kind: number, text: string): object {
  if (TAGS[kind] === 'URL') return new URL(text);
  const entries: [string, string][] = JSON.parse(text);
  return TAGS[kind] === 'Headers' ? new Headers(entries) : new URLSearchParams(entries);
}
