import * as CF from '@threadloop/corefoundation';
import type { Port } from 'threadloop';
import { CHECK_IN, QUIT, REVERSE } from './messages.js';

function receive(local: Port, msgid: number, text: string): string | null {
  if (msgid === REVERSE) return [...text].reverse().join('');
  if (msgid === QUIT) CF.CFMessagePortInvalidate(local);
  return null;
}

export function answer(mainName: string): void {
  const name = 'example.worker';
  const main = CF.CFMessagePortCreateRemote(null, mainName);
  const port = CF.CFMessagePortCreateLocal(null, name, receive, null, null);
  if (!main || !port) throw new Error(`${mainName} is missing, or ${name} is taken`);

  // A port is its own source, so CFMessagePortCreateRunLoopSource may be left out.
  CF.CFRunLoopAddSource(CF.CFRunLoopGetCurrent(), port, CF.kCFRunLoopDefaultMode);
  CF.CFMessagePortSendRequest(main, CHECK_IN, name, 1, 0, null, null);
  CF.CFRunLoopRun();
  console.log('worker: the port is invalid, so the run has finished');
}
