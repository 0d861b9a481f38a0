import { publish } from '@threadloop/ipc';
import { Port, RunLoop } from 'threadloop';
import { add } from '../workers/operations.js';

const port = new Port(({ data }) => add(...(data as [number, number])));
RunLoop.current.add(port);
publish(process.argv[2], port);
// Not `process.exit`, in which Node 24 can deadlock.
process.on('disconnect', () => process.kill(process.pid));
process.send?.('ready');
