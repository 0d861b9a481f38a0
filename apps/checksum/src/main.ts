// Loading the program opens many files at once, which a low limit can already refuse.

import { writeSync } from 'node:fs';

try {
  await import('./cli.js');
} catch (error) {
  if (!/^E[MN]FILE$/.test((error as NodeJS.ErrnoException).code ?? '')) throw error;
  writeSync(2, 'checksum: too many open files. Allow more with `ulimit -n`.\n');
  process.exit(1);
}
