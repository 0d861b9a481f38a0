// A TCP echo server on a worker's loop, and an ordinary node:net client on main.
import { connect } from 'node:net';
import { text } from 'node:stream/consumers';
import { spawn } from 'threadloop';
import { GET_ADDRESS, QUIT } from './worker.js';

const server = spawn(new URL('./worker.js', import.meta.url), { entry: 'echo' });
const control = await server.waitForCheckIn();
const address = (await control.request({ id: GET_ADDRESS })) as { host: string; port: number };

for (const line of ['hello', 'is anybody there?']) {
  const client = connect(address).end(line);
  console.log(`client: got back "${await text(client)}"`);
}

control.send({ id: QUIT });
await server.join();
