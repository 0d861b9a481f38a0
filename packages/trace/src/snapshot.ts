import { inspect } from 'node:util';
import { inspectThreads, type ThreadStatus } from 'threadloop';
import { printable } from './support/terminal.js';
import { ADD_THE_PORT } from './watchdog/stall.js';

export interface ThreadSnapshot {
  id: number;
  name: string;
  state: ThreadStatus['state'];
  isClosing: boolean;
  /** The mode of its innermost run. */
  mode: string | undefined;
  /** How many messages it has yet to take up. */
  queued: number;
  /** How many of those wait in a port that is in no mode. */
  stranded: number;
  /** The thread that it is blocked on. */
  waitsFor: { id: number; name: string } | undefined;
}

const HEADINGS = ['id', 'thread', 'state', 'mode', 'queued', 'waits for'];

/** What every thread was doing at one moment. It prints as a table. */
export class Snapshot {
  readonly threads: ThreadSnapshot[];

  constructor(threads: ThreadSnapshot[]) {
    this.threads = threads;
  }

  toString(): string {
    const rows = [HEADINGS, ...this.threads.map(cellsOf)];
    const widths = HEADINGS.map((_, column) => Math.max(...rows.map((row) => row[column].length)));
    const line = (row: string[]): string => row.map((cell, i) => cell.padEnd(widths[i])).join('  ');
    const notes = this.threads.filter(({ stranded }) => stranded > 0).map(noteOfStranded);
    return [...rows.map((row) => line(row).trimEnd()), ...notes].join('\n');
  }

  [inspect.custom](): string {
    return this.toString();
  }
}

function cellsOf({ id, name, state, isClosing, mode, queued, waitsFor }: ThreadSnapshot): string[] {
  const blocker = waitsFor ? `${waitsFor.name} (${waitsFor.id})` : '-';
  const cells = [id, name, isClosing ? `${state}, closing` : state, mode ?? '-', queued, blocker];
  return cells.map((cell) => printable(String(cell)));
}

function noteOfStranded({ id, name, stranded }: ThreadSnapshot): string {
  const messages = stranded === 1 ? '1 message' : `${stranded} messages`;
  return printable(`${name} (${id}) has ${messages} in a port that is in no mode: ${ADD_THE_PORT}`);
}

/** Looks at every living thread. It works on any thread, however stuck the others are. */
export function snapshot(): Snapshot {
  return new Snapshot(
    inspectThreads().map(({ thread, state, isClosing, mode, queued, stranded, waitsFor }) => ({
      id: thread.id,
      name: thread.name,
      state,
      isClosing,
      mode,
      queued,
      stranded,
      waitsFor: waitsFor && { id: waitsFor.id, name: waitsFor.name },
    })),
  );
}
