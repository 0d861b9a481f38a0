// A test for jest, which needs no configuration to run it.
const { loadConfigSync } = require('load-config-sync');

test('a config that awaits is there at once', () => {
  const config = loadConfigSync(`${__dirname}/app.config.mjs`);
  expect(config).toStrictEqual({ port: 8080, since: new Date(0) });
});

test('a missing config throws', () => {
  expect(() => loadConfigSync('missing.mjs')).toThrow(/Cannot find module .*missing\.mjs/);
});
