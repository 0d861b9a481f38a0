// `group.any`: each call goes to whichever member can start it first.
import { type Call, type OwnFunction, quote, routeTo, self, Target } from '../core.js';
import { Dispatcher, Task } from '../dispatch/dispatcher.js';
import { Lane } from '../dispatch/lane.js';
import type { GroupLink, Member } from './member.js';

/** With one call ahead, a member need not wait for this thread between calls. */
const MIN_DEPTH = 2;

export class AnyDispatcher extends Dispatcher<Member> {
  readonly group: GroupLink;
  readonly #members: Member[];

  constructor(group: GroupLink, members: Member[]) {
    super({ maxQueuedBytes: group.maxQueuedBytes, concurrency: 1, isShared: true });
    this.group = group;
    this.#members = members;
    for (const member of members) this.lanes.push(new Lane(member, MIN_DEPTH));
  }

  /** Sends all that is queued, for members that are about to close. */
  flush(): void {
    // A member would have closed by the time that it answered an empty call.
    for (const task of this.lanes.flatMap(({ tasks }) => tasks))
      if (task.sent !== task.call) this.withdraw(task);
    const lanes = this.lanes.filter(({ receiver }) => receiver.isReady && !receiver.peer.isClosing);
    for (
      let task = this.queue.first;
      task !== undefined && lanes.length > 0;
      task = this.queue.first
    ) {
      lanes.sort((a, b) => a.tasks.length - b.tasks.length);
      this.send(task, lanes[0], false);
      if (this.queue.first === task) lanes.shift();
    }
    this.dispatch();
  }

  get isOpenHere(): boolean {
    return this.#members.some((member) => member.isOpen && member.peer === self);
  }

  /** A member's own calls ignore the lanes' limits: the calls that fill those may be waiting for them. */
  protected override choose(task: Task): Lane | undefined {
    return super.choose(
      task,
      this.#members.some(({ peer }) => peer === self),
    );
  }

  protected expectsThread(): boolean {
    return this.#members.some((member) => member.isComing);
  }

  protected didDispatch(): void {
    const members = this.#members;
    if (this.queue.size > 0 && !members.some((member) => member.isComing || member.isOpen)) {
      // The newest thread can best say why.
      const { peer } = members.reduce((a, b) => (a.peer.id > b.peer.id ? a : b));
      for (let task = this.queue.first; task !== undefined; task = this.queue.first) {
        task.call.end('exit', peer.exitedError(task.call.action()), undefined);
      }
    }
    this.group.updateWatch();
  }
}

export class AnyTarget extends Target {
  readonly name: string;
  readonly #dispatcher: AnyDispatcher;

  constructor(dispatcher: AnyDispatcher, name: string) {
    super();
    this.name = name;
    this.#dispatcher = dispatcher;
  }

  action(): string {
    return `call ${quote(this.name)} on any member of a group`;
  }

  override obstacle(): string {
    return 'No member was free to start it.';
  }

  submit(call: Call): void {
    this.#dispatcher.accept(new Task(this.#dispatcher, call));
  }

  post(): never {
    throw new TypeError("A group's any has no post: post to for(key) or at(index), or use a pool");
  }

  /** A member that would block for others to be free can as well do the work. */
  override ownFunction(): OwnFunction | undefined {
    return this.#dispatcher.isOpenHere ? routeTo(self, this.name).ownFunction() : undefined;
  }

  override block(call: Call): void {
    this.#dispatcher.group.block(call);
  }
}
