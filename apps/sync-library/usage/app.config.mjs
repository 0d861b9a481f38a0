import { readFile } from 'node:fs/promises';

const text = await readFile(new URL('port.txt', import.meta.url), 'utf8');

export default async () => ({ port: Number(text), since: new Date(0) });
