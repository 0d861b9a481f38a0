import { CommandSource, checkIn, Port, RunLoop } from 'threadloop';
import { checksumLine, problem } from './format.js';
import { hashFile } from './hash.js';
import { RESULT, type Result, type Task, type Totals } from './messages.js';

const done: Totals = { files: 0, bytes: 0 };

/** The thread's whole life: check in, then run the loop until the main thread closes it. */
export function work(worker: number): void {
  const loop = RunLoop.current;
  const port = new Port(function start({ replyTo }) {
    const commands = new CommandSource<Task>(function hashFiles(task) {
      replyTo?.send({ id: RESULT, data: carryOut(task, worker) });
    });
    loop.add(commands);
    return commands;
  });
  loop.add(port);
  checkIn(port);
  loop.run();
}

function carryOut({ index, paths }: Task, worker: number): Result {
  const result: Result = { index, worker, lines: [], problems: [] };
  for (const path of paths) {
    try {
      const { digest, size } = hashFile(path);
      result.lines.push(checksumLine(digest, path));
      done.files += 1;
      done.bytes += size;
    } catch (error) {
      result.problems.push(problem(path, error));
    }
  }
  return result;
}

export function totals(): Totals {
  return done;
}
