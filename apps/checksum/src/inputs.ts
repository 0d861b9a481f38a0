import { statSync } from 'node:fs';
import { bytesOf, type Path, STDIN } from './path.js';
import { walk } from './walk.js';

/**
 * Files can be read in any order. A stream (standard input, a pipe or a device) must wait its turn,
 * because two names can lead to the same one, and a writer may fill several pipes one by one.
 */
export type Input = { files: Iterable<Path> } | { stream: Path };

type OnError = (path: Path, error: unknown) => void;

/** What the arguments name, in their order. Neighbours that are not streams make one input. */
export function* inputsOf(roots: Path[], onError: OnError): Generator<Input> {
  let neighbours: Path[] = [];
  for (const root of roots) {
    if (isStream(root)) {
      yield { files: filesUnder(neighbours, onError) };
      yield { stream: root };
      neighbours = [];
    } else neighbours.push(root);
  }
  yield { files: filesUnder(neighbours, onError) };
}

function* filesUnder(roots: Path[], onError: OnError): Generator<Path> {
  for (const root of roots) yield* walk(root, onError);
}

function isStream(path: Path): boolean {
  if (path === STDIN) return true;
  try {
    const stats = statSync(bytesOf(path));
    return !stats.isFile() && !stats.isDirectory();
  } catch {
    // The walk meets the same error, and reports it.
    return false;
  }
}
