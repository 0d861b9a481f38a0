// Where the layers are joined. A lower layer that must call a higher one is given what to call here,
// and nowhere else.
import { isMainThread, type Worker } from 'node:worker_threads';
import { prepareForEnd } from './api/process-end.js';
import { HANDLE_HOOKS } from './api/revival.js';
import { ownLife } from './api/thread-life.js';
import { setHandleHooks } from './codec/handle.js';
import { childOf } from './lifecycle/child.js';
import { isClosing, noticeClosing } from './lifecycle/closing.js';
import { livingPeers } from './lifecycle/liveness.js';
import { recordExitOfWorker, recordOwnExit } from './lifecycle/own-exit.js';
import { openPair, setMailHandlers } from './links/mail.js';
import type { Message } from './links/message.js';
import { self, spawner } from './links/peer.js';
import { hasCallers, receiveCancel } from './messaging/answers.js';
import { receiveFailure, receiveReply } from './messaging/call.js';
import { receivePerform, receiveRemoteCall, receiveRoute } from './messaging/callees.js';
import * as commands from './messaging/commands.js';
import * as control from './messaging/handles/remote-control.js';
import { receiveDidInvalidate, tellNewsListeners } from './messaging/handles/watches.js';
import { reportHangingCalls } from './messaging/hanging-calls.js';
import { attachInstruments, receiveInstrument } from './messaging/instruments.js';
import { receivePortMessage } from './messaging/ports/port-receiver.js';
import { reportStrandedMessages } from './messaging/ports/stranded-ports.js';
import { Kind } from './messaging/protocol.js';
import * as signals from './messaging/signals/shared-signals.js';
import * as consumers from './messaging/streams/stream-consumer.js';
import * as producers from './messaging/streams/stream-producer.js';
import { receiveTaskEnd, receiveTasksRecalled } from './messaging/tasks.js';
import { platform } from './node/platform.js';
import { onSandboxEnd, subscribe, watchForSandboxEnd } from './node/sandbox.js';
import { scheduler } from './scheduler/scheduler.js';
import { spawnData } from './threads/own-slot.js';
import { describeMainOutput, joinSharedOutput, routeOwnOutput } from './threads/stdio.js';

const RECORD_HANDLERS: Record<Kind, (record: Message) => void> = {
  [Kind.perform]: receivePerform,
  [Kind.remoteCall]: receiveRemoteCall,
  [Kind.portMessage]: receivePortMessage,
  [Kind.command]: commands.receiveCommand,
  [Kind.commandAndFire]: commands.receiveCommandAndFire,
  [Kind.route]: receiveRoute,
  [Kind.reply]: receiveReply,
  [Kind.failure]: receiveFailure,
  [Kind.cancel]: receiveCancel,
  [Kind.taskEnd]: receiveTaskEnd,
  [Kind.tasksRecalled]: receiveTasksRecalled,
  [Kind.streamItem]: consumers.receiveStreamItem,
  [Kind.streamMark]: consumers.receiveStreamMark,
  [Kind.streamProgress]: producers.receiveStreamProgress,
  [Kind.streamProbe]: consumers.receiveStreamProbe,
  [Kind.abortSignal]: signals.receiveAbortSignal,
  [Kind.forgetSignal]: signals.receiveForgetSignal,
  [Kind.releaseSignal]: signals.receiveReleaseSignal,
  [Kind.signal]: commands.receiveSignal,
  [Kind.fire]: commands.receiveFire,
  [Kind.invalidate]: control.receiveInvalidate,
  [Kind.didInvalidate]: receiveDidInvalidate,
  [Kind.moveTimer]: control.receiveMoveTimer,
  [Kind.add]: control.receiveAdd,
  [Kind.remove]: control.receiveRemove,
  [Kind.addCommonMode]: control.receiveAddCommonMode,
  [Kind.stop]: control.receiveStop,
  [Kind.instrument]: receiveInstrument,
};

/** Every thread calls it once, as it loads the runtime. */
export function wire(): void {
  connectLayers();
  if (spawnData !== undefined && spawner !== undefined) {
    platform.prepareThread();
    openPair(spawner, spawnData.port, spawnData.toParent, spawnData.fromParent);
    routeOwnOutput(spawnData, (run) => scheduler.deferred.addCallback(run));
  }
  listenToNode();
  attachInstruments();
  endWithSandbox();
  scheduler.wake();
}

function connectLayers(): void {
  setHandleHooks(HANDLE_HOOKS);
  setMailHandlers({
    records: RECORD_HANDLERS,
    news() {
      if (spawner?.hasEnded || (spawner && self.hasEnded)) platform.stopOwnThread?.();
      noticeClosing();
      ownLife.noticeClosing();
      joinSharedOutput();
      if (isClosing) producers.closeStreams();
      tellNewsListeners();
    },
  });
  scheduler.onLongWait = reportHangingCalls;
}

function listenToNode(): void {
  if (!isMainThread) recordOwnExit(hasCallers);
  if (spawnData === undefined)
    process
      .on('beforeExit', () => scheduler.stayIfOthersHaveWork())
      .on('beforeExit', prepareForEnd);
  process.on('exit', reportStrandedMessages);
  subscribe('worker_threads', describeMainOutput);
  subscribe('worker_threads', (event) => recordExitOfWorker((event as { worker: Worker }).worker));
}

/** The end of a sandbox stands for the end of a process. */
function endWithSandbox(): void {
  watchForSandboxEnd(() => scheduler.halt());
  onSandboxEnd(() => {
    for (const peer of livingPeers()) childOf(peer)?.abandon();
  });
}
