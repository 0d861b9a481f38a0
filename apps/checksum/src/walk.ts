import { type Dirent, readdirSync, statSync } from 'node:fs';
import { bytesOf, type Path } from './path.js';

/** Bun gives no types with names that are Buffers. Node needs those where it has to look a type up. */
function entriesOf(folder: Buffer): Dirent<Buffer | string>[] {
  return 'bun' in process.versions
    ? readdirSync(folder, { encoding: 'latin1', withFileTypes: true })
    : readdirSync(folder, { encoding: 'buffer', withFileTypes: true });
}

/**
 * Yields every regular file under `root`, sorted by the bytes of its path, or `root` itself if it is
 * no folder. `root` may be a symbolic link; links below it are passed over.
 */
export function* walk(root: Path, onError: (path: Path, error: unknown) => void): Generator<Path> {
  function* folder(prefix: Path): Generator<Path> {
    const paths: Path[] = [];
    try {
      for (const entry of entriesOf(bytesOf(prefix))) {
        const path = prefix + entry.name.toString('latin1');
        // With its slash, a folder sorts where the paths inside it do.
        if (entry.isDirectory()) paths.push(`${path}/`);
        else if (entry.isFile()) paths.push(path);
      }
    } catch (error) {
      onError(prefix, error);
    }
    for (const path of paths.sort()) {
      if (path.endsWith('/')) yield* folder(path);
      else yield path;
    }
  }

  try {
    const stats = statSync(bytesOf(root));
    if (stats.isDirectory()) yield* folder(root.endsWith('/') ? root : `${root}/`);
    else yield root;
  } catch (error) {
    onError(root, error);
  }
}
