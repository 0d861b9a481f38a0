export interface Linked<T> {
  previous: T | undefined;
  next: T | undefined;
}

/** A queue whose members carry their own links, so that any of them can leave in constant time. */
export class List<T extends Linked<T>> {
  first: T | undefined = undefined;
  last: T | undefined = undefined;
  size = 0;

  push(node: T): void {
    node.previous = this.last;
    if (this.last === undefined) this.first = node;
    else this.last.next = node;
    this.last = node;
    this.size++;
  }

  unshift(node: T): void {
    node.next = this.first;
    if (this.first === undefined) this.last = node;
    else this.first.previous = node;
    this.first = node;
    this.size++;
  }

  remove(node: T): void {
    const { previous, next } = node;
    if (previous === undefined) this.first = next;
    else previous.next = next;
    if (next === undefined) this.last = previous;
    else next.previous = previous;
    node.previous = undefined;
    node.next = undefined;
    this.size--;
  }
}

/** Removes a member from a short array. */
export function removeFrom<T>(array: T[], member: T): void {
  if (array[array.length - 1] === member) array.pop();
  else array.splice(array.indexOf(member), 1);
}
