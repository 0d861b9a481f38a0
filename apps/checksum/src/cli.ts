import { checksum } from './checksum.js';
import { failure, problem } from './format.js';
import { inputsOf } from './inputs.js';
import { quitOnInterrupt } from './interrupt.js';
import { type Options, parseOptions, USAGE } from './options.js';
import { complain, quit, say } from './output.js';
import { pathOf } from './path.js';

function readOptions(): Options {
  try {
    return parseOptions(process.argv.slice(2));
  } catch (error) {
    complain((error as Error).message, 2);
    say(`\n${USAGE}`);
    process.exit();
  }
}

quitOnInterrupt();

const { help, roots, threads } = readOptions();
if (help) console.log(USAGE);
else {
  const inputs = inputsOf(roots.map(pathOf), (path, error) => complain(problem(path, error)));
  await checksum(inputs, threads).catch((error) => quit(failure(error), 1));
}
