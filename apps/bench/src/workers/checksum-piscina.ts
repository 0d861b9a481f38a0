import { checksumLine } from '@threadloop/checksum/dist/format.js';
import { hashFile } from '@threadloop/checksum/dist/hash.js';

export default (path: string): string => checksumLine(hashFile(path).digest, path);
