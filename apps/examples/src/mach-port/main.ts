// Main hands its port to a new thread, which checks in with a port of its own. From then on
// messages go both ways.
import * as CF from '@threadloop/corefoundation';
import { CHECK_IN, QUIT, SHOUT, SHOUTED, send } from './messages.js';

const port = CF.NSMachPort.port();
CF.setDelegate(port, {
  handlePortMessage({ msgid, sendPort: workerPort, components }) {
    if (msgid === CHECK_IN) {
      console.log('main: the worker checked in');
      send(workerPort, port, SHOUT, 'hello', 'worker');
    } else if (msgid === SHOUTED) {
      console.log(`main: it shouts ${components.join(' ')}`);
      send(workerPort, port, QUIT);
    }
  },
});
CF.addPortForMode(CF.currentRunLoop(), port, CF.NSDefaultRunLoopMode);

await CF.detachNewThreadSelector('shout', new URL('./worker.js', import.meta.url), port).join();
