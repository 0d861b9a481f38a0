// The sender's side of performs. A selector or function is sent once, as a numbered *route*.
import { quote } from '../base/errors.js';
import type { SendExtras } from '../links/outbox.js';
import { type Peer, self } from '../links/peer.js';
import { Address, type Terms } from '../links/wire.js';
import { Kind, ROUTES_PER_PEER } from './protocol.js';
import { selectors } from './selectors.js';
import { byteLimitError, sendControl, trySend } from './sending.js';
import { sourceOf } from './sent-functions.js';
import { Destination, type OwnFunction } from './target.js';

export class Route extends Destination {
  readonly name: string;
  readonly source: string | undefined;

  /** The target of its address is the route's number, or -1 while the peer does not know it. */
  constructor(
    peer: Peer,
    name: string,
    source: string | undefined,
    address = new Address(Kind.perform, -1, 0, 'perform'),
  ) {
    super(peer, address);
    this.name = name;
    this.source = source;
    address.name = name || '(anonymous)';
  }

  action(): string {
    const { label } = this.peer;
    if (this.source === undefined) return `call ${quote(this.name)} on ${label}`;
    return `perform ${this.name === '' ? 'a function' : quote(this.name)} on ${label}`;
  }

  send(id: number, args: readonly unknown[], extras?: SendExtras, terms?: Terms): void {
    if (this.address.target < 0) this.number();
    if (!trySend(this, id, args, extras, terms)) throw byteLimitError(this);
  }

  /** Its number, which the peer is told of first if need be. */
  number(): number {
    if (this.address.target < 0) tableOf(this.peer).define(this);
    return this.address.target;
  }

  override ownFunction(): OwnFunction | undefined {
    if (this.peer !== self) return undefined;
    return (args) => {
      const { fn, owner } = selectors.require(this.name);
      return Reflect.apply(fn, owner, args);
    };
  }
}

class RouteTable {
  readonly #selectors = new Map<string, Route>();
  readonly #functions = new Map<string, Route>();
  readonly #numbered: Route[] = [];
  #nextNumber = 0;

  find(peer: Peer, name: string, source: string | undefined): Route {
    const routes = source === undefined ? this.#selectors : this.#functions;
    const known = routes.get(source ?? name);
    if (known?.name === name) return known;
    if (routes.size >= ROUTES_PER_PEER) routes.clear();
    const route = new Route(peer, name, source);
    routes.set(source ?? name, route);
    return route;
  }

  define(route: Route): void {
    const number = this.#nextNumber;
    this.#nextNumber = (number + 1) % ROUTES_PER_PEER;
    const previous: Route | undefined = this.#numbered[number];
    if (previous !== undefined) previous.address.target = -1;
    this.#numbered[number] = route;
    route.address.target = number;
    sendControl(route.peer, new Address(Kind.route, number), 0, [route.name, route.source]);
  }
}

const tables = new WeakMap<Peer, RouteTable>();

function tableOf(peer: Peer): RouteTable {
  let table = tables.get(peer);
  if (table === undefined) {
    table = new RouteTable();
    tables.set(peer, table);
  }
  return table;
}

/** A function that is sent again and again is turned into text, and that text hashed, only once. */
let latest: { fn?: object; source: string } = { source: '' };

export function routeTo(peer: Peer, fn: string | { name: string }): Route {
  const table = tableOf(peer);
  if (typeof fn === 'string') return table.find(peer, fn, undefined);
  if (fn !== latest.fn) latest = { fn, source: sourceOf(fn) };
  return table.find(peer, String(fn.name), latest.source);
}
