/** An error that is the client's to mend. `status` is a plain property, so it crosses threads. */
export function refusal(status: number, message: string): Error {
  return Object.assign(new Error(message), { status });
}

/** A refusal that the same request may not meet a moment later. */
export function notNow(status: 429 | 503, message: string): Error {
  return Object.assign(refusal(status, message), { headers: { 'retry-after': '1' } });
}
