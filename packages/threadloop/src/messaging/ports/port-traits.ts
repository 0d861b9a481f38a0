/** What a port's senders must know of it. It never changes. */
export interface PortTraits {
  /** 0 for none. */
  readonly capacity: number;
  readonly isPortable: boolean;
  /** What errors call it, in place of its name and thread. */
  readonly label?: string;
}

const PORTABLE = 2 ** 30;

/** All but the label in one word, for the shared tables. */
export function packTraits({ capacity, isPortable }: PortTraits): number {
  return capacity + (isPortable ? PORTABLE : 0);
}

export function unpackTraits(word: number): PortTraits {
  return { capacity: word % PORTABLE, isPortable: word >= PORTABLE };
}

export function traitsOf(capacity: number, isPortable: boolean, label?: string): PortTraits {
  return { capacity: capacity < PORTABLE ? capacity : 0, isPortable, label };
}
