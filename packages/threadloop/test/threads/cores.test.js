import { describe, expect, test } from 'vitest';
import { cpuQuota } from '../../src/base/cores.ts';

/** The quota of a process in `groups`, given the files below /sys/fs/cgroup. */
function quotaOf(groups, files) {
  const read = (path) =>
    path === '/proc/self/cgroup' ? groups : (files[path.replace('/sys/fs/cgroup/', '')] ?? '');
  return cpuQuota(read);
}

describe('cgroup v2', () => {
  const NESTED = '0::/pods/app\n';

  test.each([
    ['a quota at the root', '0::/\n', { 'cpu.max': '150000 100000\n' }, 1.5],
    ['a period of its own', '0::/\n', { 'cpu.max': '25000 50000\n' }, 0.5],
    ['"max"', '0::/\n', { 'cpu.max': 'max 100000\n' }, Infinity],
    ['no files', NESTED, {}, Infinity],
    ['a container that sees its group as the root', NESTED, { 'cpu.max': '100000 100000\n' }, 1],
    ["a sibling's quota", NESTED, { 'pods/other/cpu.max': '100000 100000\n' }, Infinity],
    ['a colon in the path', '0::/a:b\n', { 'a:b/cpu.max': '100000 100000\n' }, 1],
    ['an unreadable quota', '0::/\n', { 'cpu.max': 'nonsense\n' }, Infinity],
  ])('%s', (_, groups, files, cores) => {
    expect(quotaOf(groups, files)).toBe(cores);
  });

  test.each([
    ['400000', '100000', 1],
    ['100000', '400000', 1],
    ['300000', 'max', 3],
    ['max', '300000', 3],
  ])('the lower of an outer %s and an inner %s', (outer, inner, cores) => {
    const files = { 'pods/cpu.max': `${outer} 100000\n`, 'pods/app/cpu.max': `${inner} 100000\n` };
    expect(quotaOf(NESTED, files)).toBe(cores);
  });
});

describe('cgroup v1', () => {
  const GROUPS = '5:cpuset:/pinned\n4:cpu,cpuacct:/pods/app\n1:name=systemd:/\n';
  const limit = (folder, quota) => ({
    [`${folder}/cpu.cfs_quota_us`]: `${quota}\n`,
    [`${folder}/cpu.cfs_period_us`]: '100000\n',
  });

  test.each([
    ['a quota on its group', limit('cpu/pods/app', 50_000), 0.5],
    ['-1', limit('cpu/pods/app', -1), Infinity],
    ['-1 below a quota', { ...limit('cpu/pods/app', -1), ...limit('cpu/pods', 200_000) }, 2],
    ['a container that sees its group as the root', limit('cpu', 150_000), 1.5],
    ["another controller's group", limit('cpu/pinned', 50_000), Infinity],
    ['a quota with no period', { 'cpu/cpu.cfs_quota_us': '50000\n' }, Infinity],
    ['no files', {}, Infinity],
  ])('%s', (_, files, cores) => {
    expect(quotaOf(GROUPS, files)).toBe(cores);
  });

  test('beside v2', () => {
    expect(quotaOf(`${GROUPS}0::/\n`, limit('cpu/pods/app', 100_000))).toBe(1);
  });
});

test('a process that is in no cgroup has no quota', () => {
  expect(quotaOf('', { 'cpu.max': '100000 100000\n' })).toBe(Infinity);
});
