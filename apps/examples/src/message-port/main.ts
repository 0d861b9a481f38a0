// The check-in with CFMessagePort: the threads trade the names of their ports, not the ports.
import * as CF from '@threadloop/corefoundation';
import type { Port } from 'threadloop';
import { CHECK_IN, QUIT, REVERSE } from './messages.js';

function talkTo(worker: Port): void {
  const reply: CF.Out<unknown> = {};
  const mode = CF.NSConnectionReplyMode;
  const status = CF.CFMessagePortSendRequest(worker, REVERSE, 'stressed', 1, 60, mode, reply);
  console.log(`main: status ${status}, reply "${reply.value}"`);
  // With no reply mode, the call does not wait.
  CF.CFMessagePortSendRequest(worker, QUIT, null, 1, 0, null, null);
}

function receive(_local: Port, msgid: number, workerName: string): void {
  if (msgid !== CHECK_IN) return;
  console.log(`main: ${workerName} checked in`);
  const worker = CF.CFMessagePortCreateRemote(null, workerName);
  if (worker) talkTo(worker);
}

const name = 'example.main';
const port = CF.CFMessagePortCreateLocal(null, name, receive, null, null);
const source = port && CF.CFMessagePortCreateRunLoopSource(null, port, 0);
if (!source) throw new Error(`The name ${name} is taken`);
CF.CFRunLoopAddSource(CF.CFRunLoopGetCurrent(), source, CF.kCFRunLoopDefaultMode);

await CF.detachNewThreadSelector('answer', new URL('./worker.js', import.meta.url), name).join();
