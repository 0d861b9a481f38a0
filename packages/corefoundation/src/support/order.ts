// The order given to timers, ports and sockets is reported, and nothing sorts by it.
const orders = new WeakMap<object, number>();

export function setNominalOrder(handle: object, order: number): void {
  orders.set(handle, order);
}

export function getNominalOrder(handle: object): number | undefined {
  return orders.get(handle);
}
