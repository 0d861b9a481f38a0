// A whole run with the machine that it ran on, as --json writes it and --markdown reads it.
import { readFileSync, writeFileSync } from 'node:fs';
import { availableParallelism, cpus, loadavg } from 'node:os';
import { SECTIONS } from './job.js';
import type { Result } from './result.js';

export interface Machine {
  node: string;
  platform: string;
  cpu: string;
  cores: number;
  loadAtStart: number;
}

export interface Run {
  machine: Machine;
  rounds: number;
  time: number;
  results: Result[];
}

export function thisMachine(): Machine {
  return {
    node: process.version,
    platform: `${process.platform} ${process.arch}`,
    cpu: cpus()[0]?.model ?? 'unknown CPU',
    cores: availableParallelism(),
    loadAtStart: loadavg()[0],
  };
}

export function describeMachine({ node, platform, cores, cpu }: Machine): string {
  return `Node ${node}, ${platform}, ${cores} cores of ${cpu}`;
}

export function writeRun(file: string, run: Run): void {
  writeFileSync(file, `${JSON.stringify(run, null, 2)}\n`);
}

export function readRun(file: string): Run {
  try {
    const run = JSON.parse(readFileSync(file, 'utf8'));
    if (typeof run?.machine?.node === 'string' && isListOf(run.results, isResult)) return run;
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw new Error(`"${file}": ${(error as Error).message}`);
  }
  throw new RangeError(`"${file}" was not written by this benchmark's --json`);
}

function isListOf<T>(list: T[], isValid: (item: T) => boolean): boolean {
  return Array.isArray(list) && list.every((item) => item && isValid(item));
}

function isResult({ name, title, unit, section, standings, failures }: Result): boolean {
  return (
    [name, title, unit].every((text) => typeof text === 'string') &&
    SECTIONS.includes(section) &&
    Array.isArray(failures) &&
    isListOf(
      standings,
      ({ contender, median }) => typeof contender === 'string' && Number.isFinite(median),
    )
  );
}
