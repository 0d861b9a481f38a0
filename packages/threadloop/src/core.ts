// The inner pieces that threadloop/group, pool and testing are built on. Those load on demand, and
// the build turns their imports of this file into a look-up in the runtime that the thread has.
export { applyOptions, Calls, cached, callAtOnce, offerWays, WAYS } from './api/callable.js';
export { closeThread } from './api/closing.js';
export { CustomHandle } from './api/custom-handle.js';
export { checkWaitOptions, warnOfUnknownOptions } from './api/options.js';
export { RunLoop } from './api/run-loop.js';
export { selectorProxy } from './api/selector-proxy.js';
export { checkSpawnOptions, SPAWN_OPTIONS, spawn, urlOf } from './api/spawn.js';
export { beginLoading, type StandIn, standIns } from './api/stand-ins.js';
export { peerOf, Thread, threadOf } from './api/thread.js';
export {
  checkCount,
  checkDuration,
  checkFunction,
  checkLimit,
  checkNumber,
  checkObject,
  checkRange,
  checkType,
} from './base/checks.js';
export { quote, summarize, ThreadLoopError } from './base/errors.js';
export type { Linked } from './base/list.js';
export { List } from './base/list.js';
export { Handle, toWire } from './codec/handle.js';
export { type BufferLender, Parcel } from './codec/parcel.js';
export { Uncloneable } from './codec/uncloneable.js';
export { childOf, describeError } from './lifecycle/child.js';
export { addCleanUp, CleanUps } from './lifecycle/clean-ups.js';
export { beginClosing } from './lifecycle/closing.js';
export { isAlive } from './lifecycle/liveness.js';
export type { Handler, Message } from './links/message.js';
export type { SendExtras } from './links/outbox.js';
export type { Peer } from './links/peer.js';
export { self } from './links/peer.js';
export { IS_CANCELLABLE, IS_POST, IS_TASK } from './links/wire.js';
export type { CallSettings, Tracker } from './messaging/call.js';
export { Call, NO_SETTINGS } from './messaging/call.js';
export { currentLoop } from './messaging/current-loop.js';
export { Ref } from './messaging/handles/refs.js';
export { RemoteRoutes } from './messaging/handles/remote-routes.js';
export { RemoteTarget } from './messaging/handles/remote-targets.js';
export { listenForNews, onForgetWatches } from './messaging/handles/watches.js';
export type { Route } from './messaging/routes.js';
export { routeTo } from './messaging/routes.js';
export { SelectorTable } from './messaging/selectors.js';
export { explainSoleValue, PLAIN_TERMS } from './messaging/sending.js';
export { closeStreams } from './messaging/streams/stream-producer.js';
export type { OwnFunction } from './messaging/target.js';
export { Target } from './messaging/target.js';
export type { TaskRules } from './messaging/tasks.js';
export { tasks } from './messaging/tasks.js';
export { countListener, loadWait } from './messaging/thread-waits.js';
export { Condition } from './messaging/wait.js';
export {
  type AsyncContext,
  captureContext,
  emptyContext,
  inPresentContext,
} from './node/async-context.js';
export { now, throwUncaught } from './node/clock.js';
export { chainFrom } from './scheduler/deadlock.js';
export { Deadline, scheduler } from './scheduler/scheduler.js';
export type { Cell } from './shared-memory/cells.js';
export type { Succession } from './shared-memory/roster.js';
export { Roster } from './shared-memory/roster.js';
export { Field, Phase } from './shared-memory/slot.js';
export { warn } from './threads/output.js';
export { DEFAULT_MAX_QUEUED_BYTES, ownSlot, spawnData } from './threads/own-slot.js';
export { cellTable, cores, tell, traffic } from './threads/tables.js';
