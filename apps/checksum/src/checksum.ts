import {
  type CommandSource,
  Port,
  type PortMessage,
  performOnThread,
  RunLoop,
  spawn,
  Timer,
} from 'threadloop';
import { inBatches } from './batches.js';
import { amount, failure } from './format.js';
import type { Input } from './inputs.js';
import { interruptibly } from './interrupt.js';
import { type Result, START, type Task, type Totals } from './messages.js';
import { complain, print, progress, quit, say, whenPrinted } from './output.js';
import type { Path } from './path.js';

/** How many tasks a worker has in hand, so that it need not wait for the main thread. */
const WINDOW = 4;

/** Hashes `inputs` on `count` threads, and prints the results in the order of their paths. */
export async function checksum(inputs: Iterable<Input>, count: number): Promise<void> {
  const loop = RunLoop.current;
  let batches: Iterator<Path[]>;
  const early = new Map<number, Result>();
  let dealt = 0;
  let printed = 0;
  let hashed = 0;

  function deal(worker: number): void {
    const next = batches.next();
    if (!next.done) commands[worker].send({ index: dealt++, paths: next.value });
  }

  function receive({ data }: PortMessage): void {
    const result = data as Result;
    deal(result.worker);
    hashed += result.lines.length;
    early.set(result.index, result);
    for (let next = early.get(printed); next; next = early.get(printed)) {
      print(next.lines);
      for (const text of next.problems) complain(text);
      early.delete(printed++);
    }
    if (printed === dealt) loop.stop();
  }

  async function hashAll(paths: Iterable<Path>): Promise<void> {
    batches = inBatches(paths, count);
    for (let turn = 0; turn < WINDOW * count; turn++) deal(turn % count);
    if (dealt > printed) await loop.runAsync();
  }

  const mainPort = new Port(receive);
  loop.add(mainPort);

  const module = new URL('./worker.js', import.meta.url);
  const workers = Array.from({ length: count }, (_, worker) =>
    spawn(module, { name: `hasher ${worker + 1}`, entry: 'work', data: worker }),
  );
  const commands = await Promise.all(
    workers.map(async (worker) => {
      worker.join().then(({ code, error }) => {
        if (code !== 0) quit(`${worker.name} ended: ${failure(error ?? `exit code ${code}`)}`, 1);
      });
      const port = await worker.waitForCheckIn();
      return (await port.request({ id: START, replyTo: mainPort })) as CommandSource<Task>;
    }),
  );

  const showProgress = (): void => progress(`hashing: ${hashed} done`);
  for (const input of inputs) {
    if ('files' in input) {
      const timer = Timer.schedule(showProgress, { interval: 100 });
      await hashAll(input.files);
      timer.invalidate();
    } else {
      // No progress is shown here, since it would overwrite what the user types.
      progress('');
      await whenPrinted();
      await interruptibly(() => hashAll([input.stream]));
    }
  }

  for (const worker of workers) {
    const { files, bytes } = await performOnThread<[], Totals>(worker, 'totals');
    say(`${worker.name}: ${amount(files, bytes)}`);
    await worker.close();
  }
}
