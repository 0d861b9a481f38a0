/** An error that is the client's to mend. `status` is a plain property, so it crosses threads. */
export function refusal(status: number, message: string): Error {
  return Object.assign(new Error(message), { status });
}
