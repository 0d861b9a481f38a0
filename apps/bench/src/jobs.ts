// Every job of the benchmark.
import type { Figures, Job, Measure, Section, Trial } from './job.js';

type ArgumentsOf<F> = F extends (trial: Trial, ...args: infer A) => Promise<Figures> ? A : never;

/** A measure that is loaded in the trial, so that a peer's process never imports threadloop. */
function from<M, K extends keyof M>(
  load: () => Promise<M>,
  name: K,
  ...args: ArgumentsOf<M[K]>
): Measure {
  return async (trial: Trial) => {
    const measure = (await load())[name] as (trial: Trial, ...args: unknown[]) => Promise<Figures>;
    return measure(trial, ...args);
  };
}

const calls = () => import('./measures/calls.js');
const checksum = () => import('./measures/checksum.js');
const crowd = () => import('./measures/crowd.js');
const crowded = () => import('./measures/crowded.js');
const firstCalls = () => import('./measures/first-calls.js');
const growth = () => import('./measures/growth.js');
const processes = () => import('./measures/processes.js');
const resources = () => import('./measures/resources.js');
const server = () => import('./measures/server.js');
const streams = () => import('./measures/streams.js');
const tasks = () => import('./measures/tasks.js');
const timers = () => import('./measures/timers.js');
const waitingTasks = () => import('./measures/waiting-tasks.js');

const AWAITING_PEERS = ['postMessage', 'comlink', 'piscina', 'tinypool'];
const BLOCKING_PEERS = ['postMessage', 'synckit'];

type Entry = Pick<Job, 'name' | 'title' | 'measure'> & Partial<Job>;

function group(
  name: string,
  defaults: Partial<Job> & { section: Section },
  entries: Entry[],
): Job[] {
  const common = { group: name, unit: 'µs', subject: 'threadloop', rivals: ['postMessage'] };
  return entries.map((entry) => ({ ...common, comparison: 'speedup', ...defaults, ...entry }));
}

const firstCallJobs = group('first-calls', { section: 'first-calls', rivals: AWAITING_PEERS }, [
  ...[200, 2000, 20_000].flatMap((count) => [
    {
      name: `first-${count}`,
      title: `first ${count.toLocaleString('en-US')} puts and gets, awaited`,
      measure: from(firstCalls, 'awaited', count),
    },
    {
      name: `first-${count}-blocking`,
      title: `first ${count.toLocaleString('en-US')} puts and gets, blocking`,
      rivals: BLOCKING_PEERS,
      measure: from(firstCalls, 'blocking', count),
    },
  ]),
  {
    name: 'caller-works-20',
    title: 'caller works 20 µs between calls',
    measure: from(firstCalls, 'callerWorks', 5000, 20),
  },
  {
    name: 'caller-works-200',
    title: 'caller works 200 µs between calls',
    measure: from(firstCalls, 'callerWorks', 2500, 200),
  },
  {
    name: 'callee-works-200',
    title: 'callee works 200 µs, overhead only',
    measure: from(firstCalls, 'calleeWorks', 2500, 200),
  },
  {
    name: 'first-quiet',
    title: '4 ms of quiet between calls',
    measure: from(firstCalls, 'afterQuiet', 200, 4),
  },
  {
    name: 'first-cpu',
    title: 'CPU time a call, at 250 a second',
    measure: from(firstCalls, 'cpuTime', 250, 4),
  },
]);

const callJobs = group('calls', { section: 'warm', rivals: AWAITING_PEERS }, [
  {
    name: 'blocking',
    title: 'blocking round trip, two numbers',
    rivals: BLOCKING_PEERS,
    references: ['floor'],
    measure: from(calls, 'blocking'),
  },
  {
    name: 'awaited',
    title: 'awaited round trip, two numbers',
    measure: from(calls, 'awaited'),
  },
  {
    name: 'in-flight',
    title: 'one of 1,000 calls in flight',
    measure: from(calls, 'inFlight'),
  },
  {
    name: 'posts',
    title: 'one-way post',
    rivals: ['postMessage'],
    measure: from(calls, 'posts'),
  },
  {
    name: 'object',
    title: 'awaited echo of a 5-field object',
    measure: from(calls, 'echoObject'),
  },
  {
    name: 'rows',
    title: 'awaited echo of 100 such rows',
    measure: from(calls, 'echoRows'),
  },
  {
    name: 'bytes',
    title: 'awaited echo of 1 MiB, copied',
    measure: from(calls, 'echoBytes'),
  },
  {
    name: 'quiet',
    title: 'one call after 5 ms of quiet',
    measure: from(calls, 'afterQuiet'),
  },
]);

const oneCoreJobs = callJobs.slice(0, 4).map((job) => ({
  ...job,
  name: `${job.name}-1core`,
  title: `${job.title}, on one core`,
  group: 'one-core',
  references: [],
  cores: 1,
}));

const messageJobs = group('messages', { section: 'warm' }, [
  {
    name: 'port',
    title: 'one-way Port send',
    rivalsFrom: 'posts',
    measure: from(calls, 'portSends'),
  },
  {
    name: 'commands',
    title: 'one-way command',
    rivalsFrom: 'posts',
    measure: from(calls, 'commands'),
  },
  {
    name: 'crowd',
    title: 'eight threads awaiting calls to one, on two cores: time for each call',
    cores: 2,
    measure: from(crowd, 'awaited'),
  },
  {
    name: 'crowd-blocking',
    title: 'eight threads blocking on calls to one, on two cores: time for each call',
    cores: 2,
    measure: from(crowd, 'blocking'),
  },
]);

/** The blocking and the awaited round trip, made in another way and set beside the plain one. */
function roundTrips(way: string, title: string, subject: string): Entry[] {
  return callJobs.slice(0, 2).map((plain) => ({
    name: `${plain.name}-${way}`,
    title: `${plain.title}, ${title}`,
    section: 'costs',
    subject,
    rivals: ['threadloop'],
    comparison: 'cost',
    measure: plain.measure,
  }));
}

const streamJobs = group(
  'streams',
  { section: 'costs', rivals: ['postMessage-batched', 'ReadableStream'] },
  [
    {
      name: 'stream',
      title: 'one of 200,000 streamed 5-field rows, awaited',
      measure: from(streams, 'awaited', 200_000),
    },
    {
      name: 'stream-blocking',
      title: 'one of 200,000 streamed 5-field rows, blocking',
      rivalsFrom: 'stream',
      measure: from(streams, 'blocking', 200_000),
    },
    {
      name: 'stream-memory',
      title: 'peak resident memory of the process, by number of streamed rows',
      unit: 'MiB',
      subject: '2,000,000',
      rivals: ['200,000'],
      comparison: 'cost',
      measure: from(streams, 'peakMemory'),
    },
  ],
);

const remoteJobs = group(
  'remotes',
  { section: 'costs' },
  roundTrips('remote', 'to a remote object beside a selector', 'threadloop+remote'),
);

const groupJobs = group(
  'groups',
  { section: 'costs' },
  roundTrips('keyed', "through a group's for(key) beside a thread", 'threadloop+group'),
);

const poolJobs = group('pool', { section: 'costs', rivals: ['piscina', 'tinypool'] }, [
  {
    name: 'short-tasks',
    title: 'one of 1,000 tasks of 20 µs',
    references: ['threadloop+group', 'piscina-eager', 'tinypool-eager'],
    measure: from(tasks, 'even', 1000, 20),
  },
  {
    name: 'uneven-tasks',
    title: 'one of 100 uneven tasks of 5 ms on average',
    measure: from(tasks, 'uneven', 100, 5000),
  },
  {
    name: 'buffer-tasks',
    title: 'one of 32 tasks that take a 1 MiB Buffer',
    measure: from(tasks, 'carrying', 32, 'there'),
  },
  {
    name: 'buffer-echo-tasks',
    title: 'one of 32 tasks that take and return it',
    measure: from(tasks, 'carrying', 32, 'there and back'),
  },
]);

const CROWDED_SHAPES = [
  ['rotate', 'one request at a time, to each thread in turn'],
  ['fan', '16 requests at a time'],
  ['http', '16 HTTP connections'],
] as const;

const crowdedJobs = group(
  'crowded',
  { section: 'costs' },
  CROWDED_SHAPES.flatMap(([shape, title]) =>
    ['plain', 'guarded'].map((kind) => ({
      name: `${shape}-${kind}`,
      title: `${title}, ${kind}`,
      measure: from(crowded, shape, kind === 'guarded'),
    })),
  ),
);

const serverJobs = group(
  'server',
  { section: 'costs', unit: 'ms', rivals: ['postMessage', 'main-thread'] },
  [
    {
      name: 'server-points',
      title: 'point queries from 16 clients, fresh',
      measure: from(server, 'underLoad', { isWarm: false }),
    },
    {
      name: 'server-warm',
      title: 'point queries from 16 clients, warm',
      measure: from(server, 'underLoad', { isWarm: true }),
    },
    {
      name: 'server-slow',
      title: 'point queries from 16 clients, warm, with slow queries 100 ms apart',
      measure: from(server, 'underLoad', { isWarm: true, pause: 100 }),
    },
  ],
);

const resourceJobs = group('resources', { section: 'costs' }, [
  {
    name: 'idle',
    title: 'CPU of main and 8 idle threads',
    unit: '% of a core',
    rivals: [],
    references: ['postMessage'],
    comparison: 'absolute',
    measure: from(resources, 'idleCpu'),
  },
  {
    name: 'trickle',
    title: 'CPU at 100 calls a second',
    unit: '% of a core',
    comparison: 'cost',
    measure: from(resources, 'trickleCpu'),
  },
  {
    name: 'spawn',
    title: 'spawn to first answer',
    unit: 'ms',
    rivals: ['Worker'],
    comparison: 'cost',
    measure: from(resources, 'startUp'),
  },
  {
    name: 'memory',
    title: 'resident memory of an idle thread',
    unit: 'MiB',
    rivals: ['Worker'],
    comparison: 'cost',
    measure: from(resources, 'memory'),
  },
]);

const timerJobs = group('timers', { section: 'costs', rivals: [] }, [
  {
    name: 'timer-error',
    title: 'error of a timer under a blocking run, at delays of 1 to 5 ms',
    rivals: ['setTimeout'],
    measure: from(timers, 'error'),
  },
  {
    name: 'timer-early',
    title: 'timers that fire early',
    unit: '%',
    references: ['setTimeout'],
    comparison: 'worst',
    measure: from(timers, 'early'),
  },
  {
    name: 'timer-drift',
    title: 'distance from its grid of a 1 ms timer after 1,000 periods',
    comparison: 'absolute',
    measure: from(timers, 'drift'),
  },
]);

const growthJobs = group('growth', { section: 'costs', comparison: 'cost' }, [
  {
    name: 'many-timers',
    title: 'adding a timer, then firing or invalidating it, by number of timers',
    subject: '100,000',
    rivals: ['10,000'],
    measure: from(growth, 'timers'),
  },
  {
    name: 'pending-timers',
    title: 'adding a timer, then firing or invalidating it, by number of pending timers',
    subject: '100,000',
    rivals: ['10,000'],
    measure: from(growth, 'pendingTimers'),
  },
  {
    name: 'many-sources',
    title: 'signalling and firing one source, by number of idle sources',
    subject: '10,000',
    rivals: ['1,000'],
    measure: from(growth, 'sources'),
  },
  {
    name: 'many-calls',
    title: 'queuing and answering a call, by number of queued calls',
    subject: '1,000,000',
    rivals: ['100,000'],
    measure: from(growth, 'queuedCalls'),
  },
]);

const poolGrowthJobs = group(
  'pool-growth',
  { section: 'costs', comparison: 'cost', subject: '100,000', rivals: ['10,000'] },
  (['run', 'cancelled'] as const).flatMap((fate) => [
    {
      name: `many-tasks-${fate}`,
      title: `a pool's task that is queued and ${fate}, by number of waiting tasks`,
      measure: from(waitingTasks, 'time', fate),
    },
    {
      name: `many-tasks-${fate}-memory`,
      title: `memory of a pool's task that is queued and ${fate}, by number of waiting tasks`,
      unit: 'bytes',
      measure: from(waitingTasks, 'memory', fate),
    },
  ]),
);

const addOnJobs = group('add-ons', { section: 'costs' }, [
  {
    name: 'checksum',
    title: 'hashing a large tree, whole process',
    unit: 'ms',
    rivals: ['piscina', 'piscina-batched'],
    references: ['sha256sum'],
    measure: from(checksum, 'hashTree'),
  },
  {
    name: 'comlink',
    title: "comlink's awaited round trip, beside its own Node adapter",
    section: 'warm',
    subject: 'comlink+threadloop',
    rivals: ['comlink'],
    measure: from(calls, 'awaited'),
  },
  {
    name: 'ipc',
    title: 'blocking request between processes, beside an awaited one through fork',
    rivals: ['fork'],
    comparison: 'cost',
    measure: from(processes, 'request'),
  },
  ...roundTrips('traced', 'tracing on beside off', 'threadloop+trace'),
]);

export const jobs: Job[] = [
  ...firstCallJobs,
  ...callJobs,
  ...oneCoreJobs,
  ...messageJobs,
  ...streamJobs,
  ...remoteJobs,
  ...groupJobs,
  ...poolJobs,
  ...crowdedJobs,
  ...serverJobs,
  ...resourceJobs,
  ...timerJobs,
  ...growthJobs,
  ...poolGrowthJobs,
  ...addOnJobs,
];

export function contendersOf({ subject, rivals, references = [] }: Job): string[] {
  return [subject, ...rivals, ...references];
}
