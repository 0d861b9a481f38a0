// Where the runtime runs. Only this file and platforms/ ask, and they ask once.
import { bun } from './platforms/bun.js';
import { deno } from './platforms/deno.js';
import { engine } from './platforms/engine.js';
import { node, type Platform } from './platforms/node.js';
import { windows } from './platforms/windows.js';

export const platform: Platform = {
  ...node,
  ...(process.platform === 'win32' && windows),
  ...(engine === 'bun' && bun()),
  ...(engine === 'deno' && deno()),
};
