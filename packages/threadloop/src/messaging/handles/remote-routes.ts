// The caller's side of a remote handle. A method's name is a route, as a selector's is, and each call
// also names the handle's cell.
import { quote } from '../../base/errors.js';
import type { Message } from '../../links/message.js';
import type { SendExtras } from '../../links/outbox.js';
import { self } from '../../links/peer.js';
import { Address, type Terms } from '../../links/wire.js';
import { captureContext } from '../../node/async-context.js';
import { contexts } from '../propagation.js';
import { Kind, ROUTES_PER_PEER } from '../protocol.js';
import { Route, routeTo } from '../routes.js';
import type { OwnFunction } from '../target.js';
import type { Ref } from './refs.js';
import { announceInvalid } from './remote-control.js';
import { type RemoteTarget, remoteInvalid } from './remote-targets.js';

export class RemoteRoutes {
  readonly ref: Ref<RemoteTarget>;
  readonly isFunction: boolean;
  /** The key of the thread that invalidated it, once that has been seen. The cell forgets it in time. */
  #invalidator = 0;

  constructor(ref: Ref<RemoteTarget>, isFunction: boolean) {
    this.ref = ref;
    this.isFunction = isFunction;
  }

  to(name: string): Route {
    return new RemoteRoute(this, name);
  }

  /** `key` is that of the thread which errors will name. */
  invalidate(key: number): void {
    const { ref } = this;
    if (ref.owner.hasEnded) return;
    const isFirst = ref.cell.invalidateAs(key);
    if (isFirst) this.#invalidator = key;
    if (ref.item !== undefined) ref.item.invalidate();
    else if (isFirst) announceInvalid(ref);
  }

  /** Throws unless its maker has ended, which the send will find. */
  refuse(route: Route): void {
    if (this.ref.owner.hasEnded) return;
    this.#invalidator ||= this.ref.cell.invalidator;
    throw remoteInvalid(route.action(), this.#invalidator);
  }
}

class RemoteRoute extends Route {
  readonly #routes: RemoteRoutes;
  readonly #named: Route;

  constructor(routes: RemoteRoutes, name: string) {
    const { owner, cell } = routes.ref;
    super(owner, name, undefined, new Address(Kind.remoteCall, 0, cell.serial, 'perform'));
    this.#routes = routes;
    this.#named = routeTo(owner, name);
    // Handles come and go, so the few stacks that are captured are counted for the name.
    this.stacksToCapture = this.#named.stacksToCapture > 0 ? 1 : 0;
    this.#named.stacksToCapture -= this.stacksToCapture;
  }

  override action(): string {
    const what = this.#routes.isFunction ? 'the remote function' : 'the remote method';
    return `call ${what} ${quote(this.name)} on ${this.peer.label}`;
  }

  override send(id: number, args: readonly unknown[], extras?: SendExtras, terms?: Terms): void {
    const { cell } = this.#routes.ref;
    if (!cell.isValid) this.#routes.refuse(this);
    this.address.target = cell.index * ROUTES_PER_PEER + this.#named.number();
    super.send(id, args, extras, terms);
  }

  override ownFunction(): OwnFunction | undefined {
    if (this.peer !== self) return undefined;
    return (args) => {
      const { item } = this.#routes.ref;
      if (!item?.isValid) this.#routes.refuse(this);
      const method = (item as RemoteTarget).method(this.name);
      const carried = contexts.capture() ?? [];
      const call = (): unknown => method.handle({ values: args } as Message);
      return method.context?.runInAsyncScope(() =>
        captureContext().runInAsyncScope(contexts.run, contexts, carried, call),
      );
    };
  }
}
