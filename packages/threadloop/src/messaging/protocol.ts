// The kinds of record that threads exchange, and what each has in its target and values.
export const Kind = {
  // Messages: queued, and handled by a pass.
  /** Target: a route's number. Values: the arguments. */
  perform: 0,
  /** Target: a port. Values: the data and the id. */
  portMessage: 1,
  /** Target: a command source. Values: the command. */
  command: 2,
  commandAndFire: 3,

  // About calls: these take effect on arrival.
  /** Target: a route's number. Values: a name, and the source if it is a function. */
  route: 4,
  /** Values: the result. */
  reply: 5,
  /** Values: what was thrown. */
  failure: 6,
  /** Values: whether the call was sent with a timeout or a signal. */
  cancel: 7,

  // Remote control of a loop and its items. The target is an item, where there is one.
  signal: 8,
  fire: 9,
  invalidate: 10,
  /** Values: the date. */
  moveTimer: 11,
  /** Values: the mode. */
  add: 12,
  remove: 13,
  addCommonMode: 14,
  stop: 15,

  /** Values: see instruments.ts. */
  instrument: 16,
} as const;
export type Kind = (typeof Kind)[keyof typeof Kind];
