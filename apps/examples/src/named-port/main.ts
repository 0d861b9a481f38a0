// Main registers a port under a name. The worker is given only that name, and finds the port by it.
import * as CF from '@threadloop/corefoundation';

const name = 'example.log';
const nameServer = CF.NSMessagePortNameServer.sharedInstance();

const port = CF.NSMessagePort.port(({ components }) => console.log(`log: ${components[0]}`));
CF.addPortForMode(port, CF.NSDefaultRunLoopMode);
console.log(`registered: ${nameServer.registerPort(port, name)}`);
console.log(`a second port gets the name: ${nameServer.registerPort(CF.NSPort.port(), name)}`);

CF.detachNewThreadSelector('writeToLog', new URL('./worker.js', import.meta.url), name);
CF.runModeBeforeDate(CF.NSDefaultRunLoopMode, CF.distantFuture());

port.invalidate();
console.log(`found once invalid: ${nameServer.portForName(name) !== null}`);
