// wine 8's server can crash if a pipe is closed while it is being shut down. Node shuts a socket down by
// itself when the input ends, which is just when tests destroy theirs.
import { Socket } from 'node:net';

/** A socket whose input has ended closes next in any case. This reaches no other thread or process. */
export function skipNeedlessShutdowns() {
  const { _final } = Socket.prototype;
  Socket.prototype._final = function (done) {
    if (this.readableEnded) done();
    else _final.call(this, done);
  };
}
