import { add, echo, echoAfter, get, lastByte, put } from './operations.js';

export const addPair = ([a, b]: [number, number]): number => add(a, b);
export const putPair = ([key, value]: [string, unknown]): number => put(key, value);
export const echoAfterPair = ([micros, value]: [number, number]): unknown =>
  echoAfter(micros, value);
export { echo, echo as default, get, lastByte };
