// The tests that cannot pass on a platform, each under its reason.

/** Rows of `{ reason, on, tests }`. `tests` gives a pattern of names for the end of each file's path. */
export const LEFT_OUT = [];

/** Without a `name`, it asks about the whole file. */
export function reasonToLeaveOut(platform, file, name) {
  const matches = ([ending, names]) =>
    file.endsWith(ending) && (names === true || (name !== undefined && names.test(name)));
  return LEFT_OUT.find(
    ({ on, tests }) => on.includes(platform) && Object.entries(tests).some(matches),
  )?.reason;
}
