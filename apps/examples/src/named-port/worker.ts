import { NSMessagePortNameServer, NSPortMessage } from '@threadloop/corefoundation';

export function writeToLog(name: string): void {
  const log = NSMessagePortNameServer.sharedInstance().portForName(name);
  new NSPortMessage(log, null, [`a worker found ${name}`]).sendBeforeDate(new Date());
}
