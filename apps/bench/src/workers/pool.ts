import { add, echo } from './operations.js';

export const addPair = ([a, b]: [number, number]): number => add(a, b);
export { echo, echo as default };
