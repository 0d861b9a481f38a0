// The folders that trials run from. Each holds the same compiled benchmark, on different packages.
import { cpSync, existsSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const OWN_BUILD = fileURLToPath(new URL('.', import.meta.url));

const packagesOf = (checkout: string): string => join(checkout, 'apps', 'bench', 'node_modules');

export function checkBuilt(checkout: string): void {
  if (checkout && existsSync(join(packagesOf(checkout), 'threadloop', 'dist', 'index.js'))) return;
  throw new RangeError(`"${checkout}" is not a built checkout: run "npm run build" in one first`);
}

/**
 * Copies the benchmark to where its imports find the packages of `checkout`. So both sides run
 * today's jobs, and neither pays for a loader hook.
 */
export function buildAgainst(checkout: string, scratch: string): string {
  const build = join(scratch, 'baseline');
  cpSync(OWN_BUILD, build, { recursive: true });
  writeFileSync(join(build, 'package.json'), JSON.stringify({ type: 'module' }));
  symlinkSync(packagesOf(checkout), join(build, 'node_modules'), 'junction');
  return build;
}
