// The file that a spawned thread starts from.
import { existsSync } from 'node:fs';

let knownEntryFile: URL | undefined;

export function entryFile(): URL {
  if (knownEntryFile !== undefined) return knownEntryFile;
  const here: string | undefined = import.meta.url;
  const file = here?.endsWith('/index.js') ? new URL('thread-entry.js', here) : undefined;
  if (file === undefined || !existsSync(file)) {
    throw new Error(
      'Cannot spawn a thread: threadloop has been inlined in a bundle, but each thread must load it from its own files. Mark the package as external (esbuild: --external:threadloop).',
    );
  }
  // A Worker inherits --input-type, and then refuses to start from a file.
  const hasInputType = /--input-type/.test(`${process.execArgv} ${process.env.NODE_OPTIONS}`);
  const source = `import ${JSON.stringify(file.href)}`;
  knownEntryFile = hasInputType
    ? new URL(`data:text/javascript,${encodeURIComponent(source)}`)
    : file;
  return knownEntryFile;
}
