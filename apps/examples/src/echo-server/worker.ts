import { listen } from '@threadloop/ipc';
import { checkIn, Port, RunLoop } from 'threadloop';

export const GET_ADDRESS = 1;
export const QUIT = 2;

export function echo(): void {
  let connections = 0;
  const listener = listen(
    { port: 0 },
    {
      accept: () => console.log(`server: connection ${++connections}`),
      data(socket, bytes) {
        // Reading no faster than the client does keeps memory bounded.
        if (!socket.write(bytes)) socket.pause();
      },
      drain: (socket) => socket.resume(),
    },
  );
  const control: Port = new Port(({ id }) => {
    if (id === GET_ADDRESS) return listener.address;
    listener.invalidate();
    control.invalidate();
    return undefined;
  });

  const loop = RunLoop.current;
  loop.add(listener);
  loop.add(control);
  checkIn(control);
  // This blocks the thread: its sockets are sources like any other.
  loop.run();
  console.log('server: every socket has closed');
}
