// `npm run pack -- DIR`: writes the tarball of each package into DIR, and prints their paths.
import { mkdirSync } from 'node:fs';
import { resolve } from 'node:path';
import { pack, packageFolders } from './packing.mjs';

function fail(message) {
  console.error(message);
  process.exit(2);
}

const args = process.argv.slice(2);
if (args.length !== 1 || args[0].startsWith('-')) fail('Usage: npm run pack -- DIR');

const destination = resolve(args[0]);
try {
  mkdirSync(destination, { recursive: true });
} catch (error) {
  fail(`Cannot make the folder for the tarballs: ${error.message}`);
}
for (const folder of packageFolders) console.log(pack(folder, destination));
