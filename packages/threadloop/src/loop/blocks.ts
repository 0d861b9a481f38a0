import { type Linked, List, removeFrom } from '../base/list.js';
import { type AsyncContext, captureContext } from '../node/async-context.js';
import { callOut } from './item.js';
import { areSameModes, type LoopMode } from './mode.js';
import { latestStamp, nextStamp } from './stamp.js';

interface Block extends Linked<Block> {
  readonly run: () => void;
  readonly context: AsyncContext;
  readonly stamp: number;
  readonly group: Group;
}

interface Group {
  readonly modes: readonly string[];
  readonly blocks: List<Block>;
}

/** A loop's pending blocks, grouped by their modes so that held ones cost a pass nothing. */
export class Blocks {
  size = 0;
  readonly #groups: Group[] = [];

  add(run: () => void, modes: readonly string[]): void {
    let group = this.#groups.find((each) => areSameModes(each.modes, modes));
    if (group === undefined) {
      group = { modes: [...modes], blocks: new List() };
      this.#groups.push(group);
    }
    group.blocks.push({
      previous: undefined,
      next: undefined,
      run,
      context: captureContext(),
      stamp: nextStamp(),
      group,
    });
    this.size++;
  }

  isPending(mode: LoopMode): boolean {
    return this.size > 0 && this.#oldest(mode) !== undefined;
  }

  /** Runs the blocks that are pending now, in order. */
  run(mode: LoopMode): void {
    const horizon = latestStamp;
    for (let block = this.#oldest(mode); block; block = this.#oldest(mode)) {
      if (block.stamp > horizon) return;
      block.group.blocks.remove(block);
      this.size--;
      if (block.group.blocks.first === undefined) removeFrom(this.#groups, block.group);
      callOut('block', block.context, block.run);
    }
  }

  #oldest(mode: LoopMode): Block | undefined {
    let oldest: Block | undefined;
    for (const { modes, blocks } of this.#groups) {
      const block = blocks.first as Block;
      if (mode.isAmong(modes) && block.stamp < (oldest?.stamp ?? Infinity)) oldest = block;
    }
    return oldest;
  }
}
