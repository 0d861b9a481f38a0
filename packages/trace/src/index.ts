export { type Snapshot, snapshot, type ThreadSnapshot } from './snapshot.js';
export type { TraceEvent } from './timeline/chrome-events.js';
export { startTrace } from './timeline/start.js';
export type { Trace, TraceOptions } from './timeline/trace.js';
export type { Stall, StallReason } from './watchdog/stall.js';
export { startWatchdog, type Watchdog, type WatchdogOptions } from './watchdog/watchdog.js';
