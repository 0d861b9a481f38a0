// The tests that cannot pass on a platform, each under its reason.

/** Rows of `{ reason, on, tests }`. `tests` gives a pattern of names for the end of each file's path. */
const WINDOWS = ['windows', 'wine'];
const OTHERS = ['bun', 'deno'];
export const LEFT_OUT = [
  {
    reason: '`resourceLimits`',
    on: OTHERS,
    tests: {
      'threads/spawn.test.js': /resourceLimits|leaves no thread behind when it fails/,
      'calls/values.test.js': /on a small stack/,
      'faults/death.test.js': /out of memory/,
      'faults/verdicts.test.js': /memory/,
    },
  },
  {
    reason: '`execArgv`',
    on: OTHERS,
    tests: {
      'threads/lifetime.test.js': /in a preload/,
      'faults/load-errors.test.js': /a preloaded listener/,
      'faults/start-up.test.js': /in an? --(require|import)/,
      'faults/shared-output.test.js': /on Windows, text goes through/,
    },
  },
  {
    reason: "Node's tools",
    on: OTHERS,
    tests: {
      'calls/memory.test.js': true,
      'faults/leaks.test.js': true,
      'faults/process-end.test.js': /coverage and CPU profile/,
      'threads/callbacks-in-turns.test.js': /Node still has the function/,
      'threads/interruptions.test.js': /aborted as its thread dies/,
    },
  },
  { reason: 'A `fetch`', on: OTHERS, tests: { 'faults/pending-writes.test.js': /holds: fetch/ } },
  { reason: 'console', on: ['bun'], tests: { 'faults/shared-output.test.js': /with colours/ } },
  { reason: 'Buffer pool', on: ['bun'], tests: { 'faults/buffers.test.js': /pooled/ } },
  { reason: 'A syntax error', on: ['bun'], tests: { 'faults/start-up.test.js': /a syntax error/ } },
  {
    reason: 'A full pipe',
    on: ['deno', ...WINDOWS],
    tests: { 'faults/shared-output.test.js': /^on a full pipe/ },
  },
  {
    reason: 'tinypool',
    on: ['deno'],
    tests: {
      'manual.js': /tinypool/,
      'faults/closing.test.js': /can list its resources/,
      'faults/load-errors.test.js': /names that file and no other/,
      'faults/pending-writes.test.js': /holds: tls/,
      'threads/plain-workers.test.js': /keeps its own standard output/,
    },
  },
  {
    reason: 'wine',
    on: ['wine'],
    tests: {
      'faults/pending-writes.test.js': /holds: (fetch|net)$/,
      'faults/closing.test.js': /the answer to a listener's request/,
    },
  },
  {
    reason: 'Signals',
    on: [...WINDOWS],
    tests: {
      'ipc/test/ending.test.js': /stopped process/,
      'ipc/test/ports.test.js': /that is stopped/,
      'ipc/test/names.test.js': /^the folder/,
      'ipc/test/errors.test.js': /port folder/,
      'ipc/test/sockets.test.js': /Unix socket's path/,
    },
  },
];

/** Without a `name`, it asks about the whole file. */
export function reasonToLeaveOut(platform, file, name) {
  const matches = ([ending, names]) =>
    file.endsWith(ending) && (names === true || (name !== undefined && names.test(name)));
  return LEFT_OUT.find(
    ({ on, tests }) => on.includes(platform) && Object.entries(tests).some(matches),
  )?.reason;
}
