// What a session hands to each thread's probe.

export interface Session {
  id: string;
  startedAt: number;
  /** The path of the module that each thread loads. */
  probe: string;
  /** One shared word, which is 1 once the session is over. */
  over: Int32Array;
  names: SharedArrayBuffer;
  lanes: SharedArrayBuffer;
  /** The memory that only this kind of session has. */
  own: SharedArrayBuffer;
}

/** What the runtime carries to each thread. It passes on each `id` once. */
export interface Sessions {
  id: string;
  sessions: Session[];
}

export const isOver = (session: Session): boolean => session.over[0] !== 0;
