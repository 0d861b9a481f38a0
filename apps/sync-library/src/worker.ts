// The async API. It runs on the library's thread, whose event loop turns while the caller is blocked.
import { pathToFileURL } from 'node:url';

export async function loadConfig(path: string): Promise<unknown> {
  const { default: config } = await import(pathToFileURL(path).href);
  return typeof config === 'function' ? config() : config;
}
