import { MiB, type Trend } from './memory.js';
import type { Result } from './soak.js';

export const hasPassed = ({ counts, trends }: Result): boolean =>
  counts.faults === 0 && trends.every(({ isFlat }) => isFlat);

const row = (label: string, text: string): string => `${label.padEnd(10)}${text}`;

function tally(label: string, parts: Record<string, number>): string {
  const format = (count: number) => count.toLocaleString('en-US');
  const total = Object.values(parts).reduce((sum, count) => sum + count);
  const details = Object.entries(parts).map(([name, count]) => `${format(count)} ${name}`);
  return row(label, details.length > 1 ? `${format(total)}: ${details.join(', ')}` : details[0]);
}

function describeTrend({ measure, early, late, isFlat }: Trend): string {
  const format = (bytes: number) => `${(bytes / MiB).toFixed(1)} MiB`;
  return row(
    measure,
    `${format(early)} early, ${format(late)} late: ${isFlat ? 'flat' : 'growing'}`,
  );
}

export function report(result: Result): string {
  const { counts, ended, trends } = result;
  return [
    tally('calls', {
      awaited: counts.awaited,
      blocking: counts.blocking,
      'one-way': counts.oneWay,
    }),
    tally('streams', { awaited: counts.awaitedStreams, blocking: counts.blockingStreams }),
    tally('items', { 'read from streams': counts.items }),
    tally('handles', { 'remote functions': counts.handles }),
    tally('group', { 'by key': counts.byKey, 'to any': counts.toAny, 'to all': counts.toAll }),
    tally('handled', { messages: counts.handled }),
    tally('outcomes', {
      answered: counts.answered,
      'broken off': counts.brokenOff,
      threw: counts.threw,
      'timed out': counts.timedOut,
      aborted: counts.aborted,
      deadlocked: counts.deadlock,
      'met an ended thread': counts.peerEnded,
    }),
    tally('closes', { threads: ended.close }),
    tally('lines', { 'written by closing threads': counts.lines }),
    tally('kills', {
      terminated: ended.terminate,
      exited: ended.exit,
      crashed: ended.crash,
      'out of memory': ended.outOfMemory,
    }),
    tally('restarts', {
      'killed threads of the group': counts.groupDeaths - counts.groupCloses,
      closed: counts.groupCloses,
    }),
    row('outages', `${counts.groupOutages} of a member, with ${counts.groupRests} rests`),
    tally('tasks', {
      done: counts.tasksDone,
      threw: counts.tasksThrew,
      'timed out': counts.tasksTimedOut,
      aborted: counts.tasksAborted,
      crashed: counts.tasksCrashed,
      refused: counts.tasksRefused,
    }),
    tally('pool', { 'threads started': counts.poolThreads }),
    tally('reloads', { 'of the group': counts.groupReloads, 'of the pool': counts.poolReloads }),
    ...trends.map(describeTrend),
    hasPassed(result) ? 'Passed' : 'Failed',
  ].join('\n');
}
