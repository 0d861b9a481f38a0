import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { chromium } from 'playwright-core';
import { expect, onTestFinished, test } from 'vitest';
import { runTraced } from './support/tracing.js';

const MARKUP = '</script><img src=x onerror="document.title=1"><!--';
const OFFLINE = [
  '--disable-gpu',
  '--disable-quic',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
];

const executablePath = process.env.PATH.split(delimiter)
  .map((folder) => join(folder, 'chromium'))
  .find((path) => existsSync(path));

/** Moves the pointer along a row until the tooltip's heading is `text`. */
async function hoverUntil(page, y, text) {
  const { x, width } = await page.locator('#canvas').boundingBox();
  const tooltip = page.getByRole('tooltip').filter({ has: page.locator('b', { hasText: text }) });
  for (let offset = width - 1; offset > 0 && !(await tooltip.isVisible()); offset -= 50) {
    await page.mouse.move(x + offset, y);
  }
  return tooltip;
}

test('the page shows lanes, a table and a hovered call, with names as text', async ({ skip }) => {
  if (executablePath === undefined) {
    process.stderr.write('Skipped the test of the timeline page: no chromium is on PATH.\n');
    skip('no chromium is on PATH');
  }
  const { file } = await runTraced('scenes.js', 'markup', { name: 'out.html' });
  const browser = await chromium.launch({ executablePath, args: OFFLINE });
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  const [problems, requests] = [[], []];
  page.on('pageerror', (error) => problems.push(error));
  page.on('console', (message) => problems.push(message.text()));
  page.on('request', (request) => requests.push(request.url()));
  await page.goto(pathToFileURL(file).href);

  expect(await page.locator('#lanes b').allTextContents()).toEqual(['main', `<b>${MARKUP}`]);
  expect(await page.locator('#summary').textContent()).toContain('2 threads · 3 calls');
  const column = (n) => page.locator(`tbody td:nth-child(${n})`).allTextContents();
  await page.getByRole('button', { name: 'Count' }).click();
  expect([await column(1), await column(3)]).toEqual([
    ['add', MARKUP],
    ['2', '1'],
  ]);

  // A click on a selector brings its longest call into view. That lies in the row below its run.
  await page.getByRole('row', { name: MARKUP }).click();
  const lane = await page.locator('#lanes li').nth(1).boundingBox();
  const tooltip = await hoverUntil(page, lane.y + 38, MARKUP);
  expect(await tooltip.locator('b').textContent()).toBe(MARKUP);
  expect(await tooltip.locator('dl').innerText()).toMatch(
    /kind\s+perform\s+from\s+main\s+at.*queued\s+[\d.]+ .?s\s+ran\s+[\d.]+ m?s$/s,
  );

  const range = page.locator('#range');
  await page.mouse.wheel(0, -3000);
  await range.filter({ hasText: 'µs' }).waitFor();
  await page.getByRole('button', { name: 'Fit' }).click();
  await range.filter({ hasNotText: 'µs' }).waitFor();

  expect(await page.locator('img').count()).toBe(0);
  expect(await page.title()).toBe('scenes.js: threadloop timeline');
  expect(requests).toEqual([pathToFileURL(file).href]);
  expect(problems).toEqual([]);
});
