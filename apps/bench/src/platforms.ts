// A warm call's cost on Bun and on Deno, beside their own postMessage. Prints a Markdown table.
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { median } from './statistics.js';

const ROUNDS = 5;
const RUNTIMES = [[process.env.BUN ?? 'bun'], [process.env.DENO ?? 'deno', 'run', '-A']];
const JOBS = {
  blocking: 'blocking round trip',
  awaited: 'awaited round trip',
  inFlight: 'one of 1,000 calls in flight',
};

const trial = fileURLToPath(new URL('platform-trial.js', import.meta.url));
const rounded = (figure: number): number => Number(figure.toPrecision(3));

/** Ours, theirs and the ratio, from rounds that take turns. */
function compare([command, ...flags]: string[], measure: string): number[] {
  const time = (contender: string): number =>
    Number(execFileSync(command, [...flags, trial, measure, contender], { timeout: 60_000 }));
  const rounds = Array.from({ length: ROUNDS }, () => [time('threadloop'), time('postMessage')]);
  const [ours, theirs] = [0, 1].map((side) => median(rounds.map((round) => round[side])));
  return [ours, theirs, theirs / ours].map(rounded);
}

console.log('| job | Bun: ours | postMessage | ratio | Deno: ours | postMessage | ratio |');
console.log('| --- | --- | --- | --- | --- | --- | --- |');
for (const [measure, title] of Object.entries(JOBS)) {
  console.log(`| ${[title, ...RUNTIMES.flatMap((each) => compare(each, measure))].join(' | ')} |`);
}
