// Routes for calls that their caller can take back. See tickets.ts.
import type { SendExtras } from '../links/outbox.js';
import { Address } from '../links/wire.js';
import { Kind } from './protocol.js';
import { Route } from './routes.js';

const routes = new WeakMap<Route, Route>();

class WithdrawableRoute extends Route {
  readonly #plain: Route;

  constructor(plain: Route) {
    const address = new Address(Kind.withdrawable, -1, 0, 'perform');
    super(plain.peer, plain.name, plain.source, address);
    this.#plain = plain;
  }

  override send(id: number, args: readonly unknown[], extras?: SendExtras): void {
    this.address.target = this.#plain.number();
    super.send(id, args, extras);
  }
}

export function withdrawableRoute(plain: Route): Route {
  return routes.get(plain) ?? (routes.set(plain, new WithdrawableRoute(plain)).get(plain) as Route);
}
