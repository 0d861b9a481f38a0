import { checksumLine } from '@threadloop/checksum/dist/format.js';
import { hashFile } from '@threadloop/checksum/dist/hash.js';

const lineOf = (path: string): string => checksumLine(hashFile(path).digest, path);

export default (task: string | string[]): string =>
  typeof task === 'string' ? lineOf(task) : task.map(lineOf).join('');
