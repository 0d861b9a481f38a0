// comlink gives each `proxy(object)` a MessageChannel, which a thread in a blocking run does not
// read. So the object behind each such port is noted here, and an endpoint that is about to send
// the port exposes the object on a channel of its own instead. Other endpoints notice no change.
import { MessagePort } from 'node:worker_threads';
import * as commonJsBuild from 'comlink';
// @ts-expect-error: comlink has no declarations under this name.
import * as moduleBuild from 'comlink/dist/esm/comlink.mjs';
import { withSpareChannels } from './spare-ports.js';

type Comlink = Pick<typeof commonJsBuild, 'expose' | 'transferHandlers'>;
type Expose = (endpoint: commonJsBuild.Endpoint) => void;

const exposers = new WeakMap<MessagePort, Expose>();

function noteProxies({ expose, transferHandlers }: Comlink): void {
  const handler = transferHandlers.get('proxy');
  if (!handler) return;
  transferHandlers.set('proxy', {
    ...handler,
    serialize(object) {
      const serialized = withSpareChannels(() => handler.serialize(object));
      const [port] = serialized;
      if (port instanceof MessagePort) exposers.set(port, (endpoint) => expose(object, endpoint));
      return serialized;
    },
  });
}

// Programs import either build, and each has its own handlers. A bundler makes the two one.
noteProxies(commonJsBuild);
if (moduleBuild.expose !== commonJsBuild.expose) noteProxies(moduleBuild);

/** Gives what exposes the object behind `port` elsewhere, if comlink made that port for a proxy. */
export function takeExposer(port: unknown): Expose | undefined {
  const expose = exposers.get(port as MessagePort);
  exposers.delete(port as MessagePort);
  return expose;
}
