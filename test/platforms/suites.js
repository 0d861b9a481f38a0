// Which tests run on Bun, Deno and Windows.

const PUBLIC =
  /^packages\/(threadloop|ipc|comlink|corefoundation)\/test\/(?!.*fixtures\/).*\.test\.js$/;
/** These test a package's own files or the manual's text, and not what a user sees. */
const INTERNAL =
  /\/interleavings\/|\/(platform|lane|cores|frame-parser|macos|apple-names|v8-format|ipc\/test\/values)\.test\.js$/;

export const MANUAL = 'test/platforms/manual.js';
export const isPublic = (file) => PUBLIC.test(file) && !INTERNAL.test(file);

/**
 * What runs unless `--all` is given: a pattern of test names for the end of each file's path. A thread
 * takes a tenth of a second to start, so of a test that is repeated for many callers, this takes the hardest.
 * The slowest files come first, so that none is left to run alone at the end.
 */
const QUICK = {
  [MANUAL]: /./,
  'faults/closing.test.js': /^at close\(\)|closing > /,
  'faults/process-end.test.js':
    /runs onClose|finishes the writes|nested|plain Worker|last output|nothing at|does not wait/,
  'faults/shared-output.test.js':
    /slow reader|output option|20 lines of 100000 bytes from|blocked on it|before its first/,
  'faults/pending-writes.test.js': /^before close\(\)/,
  'faults/death.test.js': /frees the ports: callSync, from a worker/,
  'calls/streams.test.js': /^'stream' from 'main' to 'a serving/,
  'calls/signals.test.js': /busy loop|is passed on by|at any depth/,
  'calls/contexts.test.js': /./,
  'calls/remote.test.js': /^'callSync' from 'a sibling' to 'a blocking/,
  'pool/tasks.test.js': /./,
  'pool/threads.test.js': /./,
  'group/restarts.test.js': /./,
  'group/routing.test.js': /./,
  'group/any.test.js': /./,
  'threads/platforms.test.js': /./,
  'testing/inline.test.js': /./,
  'threads/calls.test.js': /./,
  'threads/ending.test.js': /./,
  'threads/ports.test.js': /./,
  'threads/transfers.test.js': /./,
  'threads/plain-workers.test.js': /./,
  'threads/spawn.test.js': /./,
  'faults/values.test.js': /./,
  'faults/errors.test.js': /./,
  'faults/first-messages.test.js': /./,
  'faults/deadlock.test.js': /callSync.*from a worker/,
  'ipc/test/ending.test.js': /to a socket for as long/,
  'ipc/test/names.test.js': /^names > (?!of those that race)/,
  'ipc/test/ports.test.js': /requests are answered|values arrive|kill -9/,
  'ipc/test/wire.test.js': /from the documentation|whatever the runtime/,
};

export const quickEndings = Object.keys(QUICK);

export function isQuick(file, name) {
  return QUICK[quickEndings.find((ending) => file.endsWith(ending))]?.test(name) === true;
}
