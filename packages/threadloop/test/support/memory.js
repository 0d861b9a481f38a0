/** Limits under which a Worker runs out of memory quickly. */
export const smallHeap = { maxOldGenerationSizeMb: 16, maxYoungGenerationSizeMb: 2 };

/**
 * Small allocations end this Worker alone, where one huge one would abort the process. It yields
 * between rounds, because on Node 24 and later a tight allocating loop can outrun its heap limit.
 */
export async function exhaustMemory() {
  for (const hoard = []; ; await new Promise(setImmediate)) {
    for (let count = 0; count < 64; count++) hoard.push(new Array(1024).fill(0));
  }
}
