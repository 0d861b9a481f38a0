// What a thread can be doing. `busy` is work outside any callout, or from before anyone listened.
const MESSAGE_KINDS = ['perform', 'port', 'command'] as const;
const CALLOUT_KINDS = [...MESSAGE_KINDS, 'source', 'timer', 'observer', 'block'] as const;
export const KINDS = [...CALLOUT_KINDS, 'run', 'sleep', 'wait', 'busy', 'send', 'drop'] as const;

export type Kind = (typeof KINDS)[number];
export type CalloutKind = (typeof CALLOUT_KINDS)[number];

/** A kind's index in `KINDS`. */
export const codeOf = (kind: Kind): number => KINDS.indexOf(kind);

export const isCallout = (kind: Kind): kind is CalloutKind => codeOf(kind) < CALLOUT_KINDS.length;

export const handlesMessage = (kind: Kind): boolean => codeOf(kind) < MESSAGE_KINDS.length;

/** The peer of a span that concerns no other thread. */
export const NOBODY = -1;
