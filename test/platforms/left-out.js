// The tests that cannot pass on a platform. Each reason is a row of the table in docs/platforms.md.

const BUN_AND_DENO = ['bun', 'deno'];
const WINDOWS = ['windows', 'wine'];

/** `tests` gives a pattern of names for the end of each file's path. */
export const LEFT_OUT = [
  {
    reason: '`terminate()`',
    on: ['deno'],
    tests: { 'threads/teardown.test.js': /terminated$/ },
  },
  {
    reason: '`resourceLimits`',
    on: BUN_AND_DENO,
    tests: {
      'threads/spawn.test.js': /resourceLimits|leaves no thread behind when it fails/,
      'calls/values.test.js': /on a small stack/,
      'faults/death.test.js':
        /out of memory|memory ran out|Worker that spawn did not make is noticed/,
    },
  },
  {
    reason: '`execArgv`',
    on: BUN_AND_DENO,
    tests: {
      'threads/lifetime.test.js': /in a preload/,
      'faults/death.test.js': /that Node has begun to stop/,
      'faults/load-errors.test.js': /a preloaded listener/,
      'faults/start-up.test.js': /in an? --(require|import)/,
      'faults/shared-output.test.js': /on Windows, text goes through/,
    },
  },
  {
    reason: 'A close',
    on: BUN_AND_DENO,
    tests: { 'faults/pending-writes.test.js': /holds: fetch/ },
  },
  {
    reason: '`recycle.heapMb`',
    on: ['bun'],
    tests: { 'pool/threads.test.js': /whose heap a task has left large/ },
  },
  {
    reason: '`loadInline`',
    on: ['bun'],
    tests: { 'testing/inline.test.js': /has its own data and exposed/ },
  },
  {
    reason: 'A full pipe',
    on: ['deno', ...WINDOWS],
    tests: { 'faults/shared-output.test.js': /^on a full pipe/ },
  },
  {
    reason: "The runtime's ways",
    on: ['bun'],
    tests: {
      'faults/shared-output.test.js': /with colours/,
      'faults/buffers.test.js': /pooled/,
      'threads/teardown.test.js': /dies of an error/,
      'faults/start-up.test.js': /a syntax error/,
    },
  },
  {
    reason: "The runtime's ways",
    on: ['deno'],
    tests: {
      'faults/shared-output.test.js': /with colours/,
      'faults/load-errors.test.js': /names that file and no other/,
      'faults/start-up.test.js': /a syntax error/,
      'ipc/test/ending.test.js': /sendAtCrash/,
      'comlink/test/promise-callbacks.test.js': /./,
      'faults/closing.test.js': /can list its resources/,
      'threads/plain-workers.test.js': /keeps its own standard output/,
    },
  },
  {
    reason: 'What the runtime lacks',
    on: BUN_AND_DENO,
    tests: {
      'calls/memory.test.js': /./,
      'calls/sharing.test.js': /AbortSignal.any is let go|once that is collected/,
      'faults/leaks.test.js': /./,
      'faults/process-end.test.js': /coverage and CPU profile/,
      'threads/callbacks-in-turns.test.js': /Node still has the function/,
      'threads/interruptions.test.js': /aborted as its thread dies/,
      'comlink/test/endpoint.test.js': /keeps nothing of a released proxy/,
    },
  },
  {
    reason: 'What the runtime lacks',
    on: ['deno'],
    tests: {
      'platforms/manual.js': /tinypool/,
      'faults/pending-writes.test.js': /holds: tls/,
      'faults/verdicts.test.js': /permission model/,
    },
  },
  {
    reason: '`@threadloop/ipc`',
    on: BUN_AND_DENO,
    tests: { 'ipc/test/ports.test.js': /times out while queued/ },
  },
  {
    reason: '`@threadloop/ipc`',
    on: ['deno'],
    tests: {
      'ipc/test/io-thread.test.js': /share one I\/O thread|while main is blocked/,
      'ipc/test/ending.test.js': /to a socket for as long|a stuck socket/,
      'ipc/test/sockets.test.js': /after unref a listener/,
    },
  },
  {
    reason: 'What Windows lacks',
    on: WINDOWS,
    tests: {
      'ipc/test/ending.test.js': /stopped process/,
      'ipc/test/ports.test.js': /that is stopped/,
      'ipc/test/names.test.js': /^the folder/,
      'ipc/test/errors.test.js': /port folder/,
      'ipc/test/sockets.test.js':
        /Unix socket's path|^Unix > .*a burst|keeps 511|input and its end/,
    },
  },
  {
    reason: 'What wine lacks',
    on: ['wine'],
    tests: {
      'faults/pending-writes.test.js': /holds: (fetch|net)$/,
      'faults/closing.test.js': /the answer to a listener's request/,
      'ipc/test/sockets.test.js': /^Unix > an address is in use/,
    },
  },
];

export function reasonToLeaveOut(platform, file, name) {
  const matches = ([ending, names]) => file.endsWith(ending) && names.test(name);
  const applies = ({ on, tests }) => on.includes(platform) && Object.entries(tests).some(matches);
  return LEFT_OUT.find(applies)?.reason;
}
