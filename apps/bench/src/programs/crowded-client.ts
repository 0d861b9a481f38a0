// Keeps one request under way on each of its connections, until its parent ends. It shares the cores
// with what is measured, so it parses no HTTP: the server checks each answer before it sends it.
import { connect } from 'node:net';

const REQUEST = Buffer.from('GET / HTTP/1.1\r\nhost: localhost\r\n\r\n');
const END_OF_JSON = '}'.charCodeAt(0);

const [port, connections] = process.argv.slice(2).map(Number);
for (let n = 0; n < connections; n++) {
  const socket = connect(port, '127.0.0.1');
  socket.on('data', (chunk: Buffer) => chunk.at(-1) === END_OF_JSON && socket.write(REQUEST));
  socket.on('error', () => process.exit());
  socket.write(REQUEST);
}
process.on('disconnect', () => process.exit());
