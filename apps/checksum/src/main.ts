import { checksum } from './checksum.js';
import { problem } from './format.js';
import { type Options, parseOptions, USAGE } from './options.js';
import { complain, quit } from './output.js';
import { type Path, pathOf } from './path.js';
import { walk } from './walk.js';

function readOptions(): Options {
  try {
    return parseOptions(process.argv.slice(2));
  } catch (error) {
    quit(`${(error as Error).message}\n\n${USAGE}`, 2);
  }
}

function* filesUnder(roots: string[]): Generator<Path> {
  for (const root of roots) {
    yield* walk(pathOf(root), (path, error) => complain(problem(path, error)));
  }
}

process.on('SIGINT', () => quit('interrupted', 130));

const { help, roots, threads } = readOptions();
if (help) console.log(USAGE);
else await checksum(filesUnder(roots), threads);
