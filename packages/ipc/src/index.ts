export { lookup, publish } from './names.js';
export type { SocketAddress } from './sockets/address.js';
export { type ListenerCallouts, ListenerSource, listen } from './sockets/listener-source.js';
export { connect, type SocketCallouts, SocketSource } from './sockets/socket-source.js';
