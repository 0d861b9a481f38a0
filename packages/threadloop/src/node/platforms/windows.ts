import type { Platform } from './node.js';

export const windows: Partial<Platform> = {
  timerTick: 15.6,
  pipesBlock: true,
  hasCodePages: true,
};
