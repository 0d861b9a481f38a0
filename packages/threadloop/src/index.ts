import { wire } from './wiring.js';

export type { Callable, CallOptions } from './api/callable.js';
export { CHECK_IN, checkIn } from './api/check-in.js';
export { type CloseOptions, onClose } from './api/closing.js';
export { type CurrentCall, currentCall } from './api/current-call.js';
export { CustomHandle } from './api/custom-handle.js';
export { inspectThreads, type ThreadStatus } from './api/inspection.js';
export { Observer, type ObserverOptions } from './api/observer.js';
export { type PendingCall, startCall } from './api/pending-call.js';
export {
  expose,
  type PerformOptions,
  performOnMainThread,
  performOnThread,
} from './api/perform.js';
export { Port, type PortMessage, type PortOptions, type SendOptions } from './api/port.js';
export { propagate } from './api/propagate.js';
export { registerClass } from './api/register-class.js';
export { type FunctionCalls, type Remote, type RemoteOptions, remote } from './api/remote.js';
export { type LoopItem, Mode, RunLoop, type RunOptions } from './api/run-loop.js';
export { selectorProxy } from './api/selector-proxy.js';
export type {
  ArgumentsOf,
  AsyncCalls,
  ItemOf,
  Posts,
  ResultOf,
  Selectors,
  Streams,
  SyncCalls,
  SyncStreams,
  TryPosts,
} from './api/selector-types.js';
export { CallSnapshot } from './api/snapshot.js';
export { CommandSource, Source, type SourceOptions } from './api/source.js';
export { spawn } from './api/spawn.js';
export { Thread } from './api/thread.js';
export { Timer, type TimerOptions } from './api/timer.js';
export { type BlockOptions, blockUntil, notifyWatchers, watchThread } from './api/watching.js';
export type { DiagnosticEvent, MessageId } from './base/diagnostics.js';
export { type ErrorCode, ThreadLoopError } from './base/errors.js';
export type { ClassOptions } from './codec/classes.js';
export {
  createError as errorFromHead,
  type ErrorHead,
  headOf as errorHead,
  registerError,
} from './codec/errors.js';
export { isHandle } from './codec/handle.js';
export { assertPortable } from './codec/pack.js';
export { transfer } from './codec/transfer.js';
export type { SpawnOptions } from './lifecycle/spawn.js';
export type { Activity } from './loop/observer.js';
export type { RunResult } from './loop/run.js';
export type { Propagator } from './messaging/propagation.js';
export type { WaitOptions } from './messaging/wait.js';
export type { ThreadExit } from './threads/exit.js';

wire();
