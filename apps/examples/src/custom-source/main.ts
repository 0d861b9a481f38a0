// A worker's source registers with main when it is scheduled, takes commands from main, and
// unregisters when it is cancelled.
import * as CF from '@threadloop/corefoundation';
import { expose } from 'threadloop';
import type { Registration } from './worker.js';

const registered = new Set<Registration['source']>();

expose({
  registerSource({ source, loop }: Registration): void {
    registered.add(source);
    console.log(`main: sources registered: ${registered.size}`);

    source.addCommand({ kind: 'square', value: 7 });
    source.addCommand({ kind: 'square', value: 12 });
    source.addCommand({ kind: 'quit' });
    // A signal only marks the source as ready. It takes the wake-up to end the worker's sleep.
    CF.CFRunLoopSourceSignal(source);
    CF.CFRunLoopWakeUp(loop);
  },

  removeSource({ source }: Registration): void {
    registered.delete(source);
    console.log(`main: sources registered: ${registered.size}`);
  },
});

await CF.detachNewThreadSelector('takeCommands', new URL('./worker.js', import.meta.url)).join();
