// A Node 20 to 24 that was built without its start-up snapshot, as conda-forge's is, emits each
// uncaught error of a Worker twice. So a plain Worker is asked how often this Node does.
import { once } from 'node:events';
import { Worker } from 'node:worker_threads';

const COUNTER = `
  let reports = 0;
  process.on('uncaughtException', () => reports++);
  setImmediate(() => {
    setImmediate(() => require('node:worker_threads').parentPort.postMessage(reports));
    throw new Error('counted');
  });
`;

/** What a Worker's `uncaughtException` listener hears when each of `errors` is thrown once. */
export async function asReported(errors) {
  const [reports] = await once(new Worker(COUNTER, { eval: true }), 'message');
  if (reports === 0) throw new Error('The plain Worker heard no uncaught error');
  return errors.flatMap((error) => Array(reports).fill(error));
}
