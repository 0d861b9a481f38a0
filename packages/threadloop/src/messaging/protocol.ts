// The kinds of record that threads exchange, and what each has in its target and values.
export enum Kind {
  // Messages: queued, and handled by a pass.
  /** Target: a route's number. Values: the arguments. */
  perform,
  /** Target: a handle's cell × ROUTES_PER_PEER, plus a route's number. Values: the arguments. */
  remoteCall,
  /** Target: a port. Values: the data and the id. */
  portMessage,
  /** Target: a command source. Values: the command. */
  command,
  commandAndFire,

  // About calls: these take effect on arrival.
  /** Target: a route's number. Values: a name, and the source if it is a function. */
  route,
  /** Values: the result. It also ends a stream. */
  reply,
  /** Values: what was thrown. It also ends a stream. */
  failure,
  /** Values: whether the call's terms made it cancellable. */
  cancel,
  /** Values: see `TaskEndListener` in tasks.ts. */
  taskEnd,
  /** From a pool to a thread that is spent: it has withdrawn all the tasks that it can. */
  tasksRecalled,

  // Streams, known by the id of their call. See stream-producer.ts.
  /** Values: the item. */
  streamItem,
  /** Values: the size of the items so far. */
  streamMark,
  /** Values: that of a mark which the consumer has passed. */
  streamProgress,
  /** From a closing thread. A consumer that is reading answers with a `streamProgress`. */
  streamProbe,

  // AbortSignals that have been sent. Values: the signal's id. An abort adds its reason, and
  // whether the signal is in the receiver's `data`.
  abortSignal,
  forgetSignal,
  /** From a receiver that has no more use for it. It adds how many times the signal had come. */
  releaseSignal,

  // Remote control of a loop and its items. The target is an item, where there is one.
  signal,
  fire,
  invalidate,
  /** To the threads that watch the items of the item's thread. */
  didInvalidate,
  /** Values: the date. */
  moveTimer,
  /** Values: the mode. */
  add,
  remove,
  addCommonMode,
  stop,

  /** Values: see instruments.ts. */
  instrument,
}

/** Route numbers are reused in rotation, so that endless distinct functions cost neither side memory. */
export const ROUTES_PER_PEER = 512;
