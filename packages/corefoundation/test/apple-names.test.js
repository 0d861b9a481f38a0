import { readFileSync } from 'node:fs';
import * as main from '@threadloop/corefoundation';
import * as ipc from '@threadloop/corefoundation/ipc';
import { expect, test } from 'vitest';

const page = readFileSync(new URL('../../../docs/apple-names.md', import.meta.url), 'utf8');
const [mainPart, ipcPart] = page.split(/^## Other processes and sockets$/m);

/** Every table row: its cells by the heading of their column. */
function rowsOf(markdown) {
  const tables = markdown.match(/(^\|.*\n)+/gm);
  return tables.flatMap((table) => {
    const [headings, , ...rows] = table
      .trim()
      .split('\n')
      .map((line) => line.split('|').map((cell) => cell.trim()));
    return rows.map((cells) => Object.fromEntries(headings.map((name, i) => [name, cells[i]])));
  });
}

/** The names in the "export" columns, without their arguments: `NSThread.mainThread`. */
const namesOf = (markdown) =>
  rowsOf(markdown).flatMap((row) =>
    [...(row.export ?? '').matchAll(/`(?:new )?([\w.]+)[^`]*`/g)].map(([, name]) => name),
  );

const missingFrom = (module, names) =>
  names.filter(
    (name) => name.split('.').reduce((owner, key) => owner?.[key], module) === undefined,
  );

test('every name in the tables is exported', () => {
  expect(missingFrom(main, namesOf(mainPart))).toEqual([]);
  expect(missingFrom(ipc, namesOf(page))).toEqual([]);
});

test('every export is in the tables', () => {
  const unlisted = (module, markdown) => {
    const listed = new Set(namesOf(markdown).map((name) => name.split('.')[0]));
    return Object.keys(module).filter((name) => !listed.has(name));
  };
  expect(unlisted(main, mainPart)).toEqual([]);
  expect(unlisted(ipc, mainPart + ipcPart)).toEqual([]);
});

test("every name in the runtime's column exists", async () => {
  const runtime = { ...(await import('threadloop')), ...(await import('@threadloop/ipc')) };
  const ignore = () => {};
  const handles = {
    source: new runtime.Source(ignore),
    timer: new runtime.Timer(ignore),
    observer: new runtime.Observer(ignore),
    port: new runtime.Port(ignore),
    thread: runtime.Thread.current,
  };
  const scope = { ...runtime, ...handles, loop: runtime.RunLoop.current, performance };
  const exists = ([owner, member]) => owner in scope && (!member || member in scope[owner]);
  const names = rowsOf(page).flatMap((row) =>
    [...(row.threadloop ?? '').matchAll(/`(?:new )?([a-zA-Z][\w.]*)[^`]*`/g)].map(
      ([, name]) => name,
    ),
  );
  expect(names).toContain('loop.wakeUp');
  expect(names.filter((name) => !exists(name.split('.')))).toEqual([]);
});
