// The ways in which a thread kills itself when it is asked to.

export function exit(): void {
  process.exit(1);
}

export function crash(): void {
  setTimeout(() => {
    throw new Error('a planned crash');
  });
}

/**
 * Small allocations end this thread alone, where one huge one would abort the process. It yields
 * between rounds, because on Node 24 and later a tight allocating loop can outrun its heap limit.
 */
export function exhaustMemory(): void {
  const hoard: number[][] = [];
  setInterval(() => {
    for (let count = 0; count < 512; count++) hoard.push(new Array(1024).fill(0));
  });
}
