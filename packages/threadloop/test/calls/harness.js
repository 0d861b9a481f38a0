import { Thread } from 'threadloop';
import { describe, test } from 'vitest';
import { start } from '../threads/harness.js';

export { addToMain, occupy, on, thrownBy, withCode } from '../threads/harness.js';

export const fixture = (name) => new URL(`./fixtures/${name}`, import.meta.url);

export const serve = (name, options) => start({ name, ...options }, fixture('service.js'));

export const serveBlocking = (name) => serve(name, { entry: 'runBlocking' });

export async function collect(stream, items = []) {
  for await (const item of stream) items.push(item);
  return items;
}

export const range = (length) => Array.from({ length }, (_, index) => index);

/**
 * Makes a test of each function that a fixture exports, for each of `ways` and each place of the
 * caller. A scene gets the thread to call and the way. Its `skips` says where it has no meaning.
 */
export async function playEverywhere(name, ways) {
  const url = fixture(name).href;
  const scenes = Object.entries(await import(url));
  const places = [
    { from: 'main', to: 'a serving thread' },
    { from: 'main', to: 'a blocking run' },
    { from: 'a sibling', to: 'a serving thread' },
    { from: 'a sibling', to: 'a blocking run' },
    { from: 'itself', to: 'a serving thread' },
  ].flatMap((place) => ways.map((way) => ({ ...place, way })));
  describe.each(places)('$way from $from to $to', (place) => {
    const { from, to, way } = place;
    const isBlocking = to === 'a blocking run';
    const isAtOnce = from === 'itself' && way.endsWith('Sync');
    const playable = scenes.filter(
      ([, scene]) => !scene.skips?.({ isBlocking, isAtOnce, isOwn: from === 'itself' }),
    );
    test.each(playable)('%s', async (title, scene) => {
      const thread = isBlocking ? serveBlocking('callee') : serve('callee');
      const caller = { main: () => Thread.main, itself: () => thread, 'a sibling': serve }[from]();
      if (caller === Thread.main) await scene(thread, way);
      else await caller.call.play(url, title, thread, way);
    });
  });
}
