/** A port's *traits* are what its senders must know, in one word: a capacity or 0, and this flag. */
const PORTABLE = 2 ** 30;

export const traitsOf = (capacity: number, isPortable: boolean): number =>
  (capacity < PORTABLE ? capacity : 0) + (isPortable ? PORTABLE : 0);

export const capacityIn = (traits: number): number => traits % PORTABLE;

export const isPortableIn = (traits: number): boolean => traits >= PORTABLE;
