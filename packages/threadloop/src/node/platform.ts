// Where the runtime runs. This is the one place that asks, and it asks once.
import { bun } from './platforms/bun.js';
import { deno } from './platforms/deno.js';
import { node, type Platform } from './platforms/node.js';
import { windows } from './platforms/windows.js';

function choose(): Platform {
  const system = process.platform === 'win32' ? { ...node, ...windows } : node;
  if (process.versions.bun !== undefined) return { ...system, ...bun() };
  if (process.versions.deno !== undefined) return { ...system, ...deno() };
  return system;
}

export const platform: Platform = choose();
