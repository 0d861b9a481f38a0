// Every job of the benchmark, with its target.
import type { Job, Measure, Target, Trial } from './job.js';

/** A measure that is loaded in the trial, so that a peer's process never imports threadloop. */
function from<K extends string>(
  load: () => Promise<Record<NoInfer<K>, Measure>>,
  name: K,
): Measure {
  return async (trial: Trial) => (await load())[name](trial);
}

const calls = () => import('./measures/calls.js');
const checksum = () => import('./measures/checksum.js');
const crowd = () => import('./measures/crowd.js');
const growth = () => import('./measures/growth.js');
const processes = () => import('./measures/processes.js');
const resources = () => import('./measures/resources.js');
const timers = () => import('./measures/timers.js');

const speedup = (atLeast: number, aim?: number): Target => ({ kind: 'speedup', atLeast, aim });
const cost = (atMost?: number): Target => ({ kind: 'cost', atMost });
const absolute = (atMost: number): Target => ({ kind: 'absolute', atMost });

type Entry = Pick<Job, 'name' | 'title' | 'target' | 'measure'> & Partial<Job>;

function group(name: string, defaults: Partial<Job>, entries: Entry[]): Job[] {
  const common = { group: name, unit: 'µs', subject: 'threadloop', rivals: ['postMessage'] };
  return entries.map((entry) => ({ ...common, ...defaults, ...entry }));
}

const callJobs = group('calls', { rivals: ['postMessage', 'comlink', 'piscina', 'tinypool'] }, [
  {
    name: 'blocking',
    title: 'blocking round trip, two numbers',
    rivals: ['postMessage', 'synckit'],
    references: ['floor'],
    target: speedup(15, 30),
    measure: from(calls, 'blocking'),
  },
  {
    name: 'awaited',
    title: 'awaited round trip, two numbers',
    target: speedup(10, 20),
    measure: from(calls, 'awaited'),
  },
  {
    name: 'in-flight',
    title: 'one of 1,000 calls in flight',
    target: speedup(2.5, 5),
    measure: from(calls, 'inFlight'),
  },
  {
    name: 'posts',
    title: 'one-way post',
    rivals: ['postMessage'],
    target: speedup(10, 30),
    measure: from(calls, 'posts'),
  },
  {
    name: 'object',
    title: 'awaited echo of a 5-field object',
    target: speedup(5, 10),
    measure: from(calls, 'echoObject'),
  },
  {
    name: 'rows',
    title: 'awaited echo of 100 such rows',
    target: speedup(1, 2),
    measure: from(calls, 'echoRows'),
  },
  {
    name: 'bytes',
    title: 'awaited echo of 1 MiB, copied',
    target: speedup(1, 2),
    measure: from(calls, 'echoBytes'),
  },
  {
    name: 'quiet',
    title: 'one call after 5 ms of quiet',
    target: speedup(0.75, 1.2),
    measure: from(calls, 'afterQuiet'),
  },
]);

const oneCoreJobs = callJobs.slice(0, 4).map((job) => ({
  ...job,
  name: `${job.name}-1core`,
  title: `${job.title}, on one core`,
  group: 'one-core',
  references: [],
  target: speedup(0.9, 1.5),
  cores: 1,
}));

const messageJobs = group('messages', {}, [
  {
    name: 'port',
    title: 'one-way Port send',
    target: speedup(5),
    measure: from(calls, 'portSends'),
  },
  {
    name: 'commands',
    title: 'one-way command',
    target: speedup(5),
    measure: from(calls, 'commands'),
  },
  {
    name: 'crowd',
    title: 'eight threads awaiting calls to one, on two cores: time for each call',
    cores: 2,
    target: speedup(1),
    measure: from(crowd, 'awaited'),
  },
  {
    name: 'crowd-blocking',
    title: 'eight threads blocking on calls to one, on two cores: time for each call',
    cores: 2,
    target: speedup(1),
    measure: from(crowd, 'blocking'),
  },
]);

const resourceJobs = group('resources', {}, [
  {
    name: 'idle',
    title: 'CPU of main and 8 idle threads',
    unit: '% of a core',
    rivals: [],
    references: ['postMessage'],
    target: absolute(0.2),
    measure: from(resources, 'idleCpu'),
  },
  {
    name: 'trickle',
    title: 'CPU at 100 calls a second',
    unit: '% of a core',
    target: cost(2),
    measure: from(resources, 'trickleCpu'),
  },
  {
    name: 'spawn',
    title: 'spawn to first answer',
    unit: 'ms',
    rivals: ['Worker'],
    target: cost(1.5),
    measure: from(resources, 'startUp'),
  },
  {
    name: 'memory',
    title: 'resident memory of an idle thread',
    unit: 'MiB',
    rivals: ['Worker'],
    target: cost(1.3),
    measure: from(resources, 'memory'),
  },
]);

const timerJobs = group('timers', { rivals: [] }, [
  {
    name: 'timer-error',
    title: 'error of a timer under a blocking run, at delays of 1 to 5 ms',
    rivals: ['setTimeout'],
    target: speedup(3),
    measure: from(timers, 'error'),
  },
  {
    name: 'timer-early',
    title: 'timers that fire early',
    unit: '%',
    references: ['setTimeout'],
    target: absolute(0),
    measure: from(timers, 'early'),
  },
  {
    name: 'timer-drift',
    title: 'distance from its grid of a 1 ms timer after 1,000 periods',
    target: absolute(250),
    measure: from(timers, 'drift'),
  },
]);

const growthJobs = group('growth', {}, [
  {
    name: 'many-timers',
    title: 'adding a timer, then firing or invalidating it, by number of timers',
    subject: '100,000',
    rivals: ['10,000'],
    target: cost(2),
    measure: from(growth, 'timers'),
  },
  {
    name: 'pending-timers',
    title: 'adding a timer, then firing or invalidating it, by number of pending timers',
    subject: '100,000',
    rivals: ['10,000'],
    target: cost(2),
    measure: from(growth, 'pendingTimers'),
  },
  {
    name: 'many-sources',
    title: 'signalling and firing one source, by number of idle sources',
    subject: '10,000',
    rivals: ['1,000'],
    target: cost(2),
    measure: from(growth, 'sources'),
  },
  {
    name: 'many-calls',
    title: 'queuing and answering a call, by number of queued calls',
    subject: '1,000,000',
    rivals: ['100,000'],
    target: cost(2),
    measure: from(growth, 'queuedCalls'),
  },
]);

const addOnJobs = group('add-ons', {}, [
  {
    name: 'checksum',
    title: 'hashing a large tree, whole process',
    unit: 'ms',
    rivals: ['piscina'],
    references: ['piscina-batched', 'sha256sum'],
    target: speedup(1),
    measure: from(checksum, 'hashTree'),
  },
  {
    name: 'comlink',
    title: "comlink's awaited round trip, beside its own Node adapter",
    subject: 'comlink+threadloop',
    rivals: ['comlink'],
    target: speedup(2),
    measure: from(calls, 'awaited'),
  },
  {
    name: 'ipc',
    title: 'blocking request between processes, beside an awaited one through fork',
    rivals: ['fork'],
    target: cost(3),
    measure: from(processes, 'request'),
  },
  ...callJobs.slice(0, 2).map(({ name, title, measure }) => ({
    name: `${name}-traced`,
    title: `${title}, tracing on beside off`,
    subject: 'threadloop+trace',
    rivals: ['threadloop'],
    target: cost(),
    measure,
  })),
]);

export const jobs: Job[] = [
  ...callJobs,
  ...oneCoreJobs,
  ...messageJobs,
  ...resourceJobs,
  ...timerJobs,
  ...growthJobs,
  ...addOnJobs,
];

export function contendersOf({ subject, rivals, references = [] }: Job): string[] {
  return [subject, ...rivals, ...references];
}
