import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { runExample } from './support.js';

const outputs = new URL('./outputs/', import.meta.url);
const names = readdirSync(outputs).map((file) => file.replace(/\.txt$/, ''));

test.each(names)('%s prints what it should, and exits', async (name) => {
  const stdout = readFileSync(new URL(`${name}.txt`, outputs), 'utf8');
  expect(await runExample([name])).toEqual({ code: 0, signal: null, stdout, stderr: '' });
});

test('without a name it lists the examples, each of which has an expected output', async () => {
  const { code, stdout } = await runExample([]);
  const listed = [...stdout.matchAll(/^ {2}(\S+) +\S/gm)].map(([, name]) => name);
  expect(code).toBe(0);
  expect(listed.toSorted()).toEqual(names.toSorted());
});

test.each(['nope', '../main', 'pools'])('the unknown name %s is refused', async (name) => {
  const { code, stdout, stderr } = await runExample([name]);
  expect({ code, stdout }).toEqual({ code: 2, stdout: '' });
  expect(stderr).toContain(`There is no example named "${name}"`);
});
