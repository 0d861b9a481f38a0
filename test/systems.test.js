// What Linux can show of working on macOS and Windows.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { windowsCommandLine } from '../scripts/windows-command.mjs';
import { root } from '../scripts/workspace.mjs';
import { LEFT_OUT } from './platforms/left-out.js';
import { useProject } from './support/project.js';

const { path } = useProject({ packages: [] });

test("a checkout with Windows' git settings has LF line ends", () => {
  const files = ['scripts/run.mjs', '.ci/run'];
  const checkOut = ['checkout-index', `--prefix=${path()}/`, ...files];
  execFileSync('git', ['-c', 'core.autocrlf=true', ...checkOut], { cwd: root });
  for (const file of files) expect(readFileSync(path(file), 'utf8')).not.toContain('\r');
});

describe("a script's argument on Windows", () => {
  test.each([
    [String.raw`C:\Users\Ann Lee\a.tgz`, String.raw`"C:\Users\Ann Lee\a.tgz"`],
    ['C:\\my folder\\', '"C:\\my folder\\\\"'],
    ['a&b|c^d>e', '"a&b|c^d>e"'],
    ['say "hi"', '"say ""hi"""'],
    ['a\\"b', '"a\\\\""b"'],
    ['a%PATH%b', '"a"^%"PATH"^%"b"'],
    ['', '""'],
  ])('%s is quoted as %s', (argument, quoted) => {
    expect(windowsCommandLine('npm', [argument])).toBe(`npm ${quoted}`);
  });
});

test.for(LEFT_OUT)(
  "the manual's table gives $reason as a reason to leave tests out on $on",
  (row) => {
    const manual = readFileSync(join(root, 'docs/platforms.md'), 'utf8');
    const rows = Array.from(manual.matchAll(/^\| (.*?) \| (.*?) \|/gm));
    const where = rows.find(([, what]) => what === row.reason)?.[2].toLowerCase();
    // What holds for Windows holds under wine.
    for (const platform of row.on)
      expect(where).toMatch(platform === 'wine' ? /wine|windows/ : platform);
  },
);
