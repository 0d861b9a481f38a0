import { type CommandSource, Port, performOnThread, RunLoop, spawn, Timer } from 'threadloop';
import { amount } from './format.js';
import { type Result, START, type Task, type Totals } from './messages.js';
import { complain, flush, print, progress, quit, say } from './output.js';
import type { Path } from './path.js';

/** How many files a worker has in hand, so that it need not wait for the main thread. */
const WINDOW = 32;

/** Hashes `paths` on `count` threads, and prints the results in the order of the paths. */
export async function checksum(paths: Iterator<Path>, count: number): Promise<void> {
  const loop = RunLoop.current;
  const early = new Map<number, Result>();
  let dealt = 0;
  let printed = 0;

  function deal(worker: number): void {
    const next = paths.next();
    if (!next.done) commands[worker].send([dealt++, next.value]);
  }

  function receive(result: Result): void {
    const [index, worker] = result;
    early.set(index, result);
    for (let next = early.get(printed); next; next = early.get(printed)) {
      const [, , ok, text] = next;
      if (ok) print(text);
      else complain(text);
      early.delete(printed++);
    }
    deal(worker);
    if (printed === dealt) loop.stop();
  }

  const mainPort = new Port(({ data }) => receive(data as Result));
  loop.add(mainPort);

  const module = new URL('./worker.js', import.meta.url);
  const workers = Array.from({ length: count }, (_, worker) =>
    spawn(module, { name: `hasher ${worker + 1}`, entry: 'work', data: worker }),
  );
  const commands = await Promise.all(
    workers.map(async (worker) => {
      const port = await worker.waitForCheckIn();
      worker.join().then(({ code, error }) => {
        if (code !== 0) quit(`${worker.name} ended: ${error ?? `exit code ${code}`}`, 1);
      });
      return (await port.request({ id: START, replyTo: mainPort })) as CommandSource<Task>;
    }),
  );

  const timer = Timer.schedule(
    () => {
      flush();
      progress(`hashing: ${printed + early.size} done`);
    },
    { interval: 100 },
  );
  for (let turn = 0; turn < WINDOW * count; turn++) deal(turn % count);
  if (dealt > 0) await loop.runAsync();
  timer.invalidate();

  for (const worker of workers) {
    const { files, bytes } = await performOnThread<[], Totals>(worker, 'totals');
    say(`${worker.name}: ${amount(files, bytes)}`);
    await worker.close();
  }
}
