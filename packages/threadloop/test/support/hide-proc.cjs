// A preload that makes /proc look absent, as it is on macOS and Windows.
const fs = require('node:fs');

for (const name of ['existsSync', 'readdirSync', 'readFileSync', 'readlinkSync', 'statSync']) {
  const original = fs[name];
  fs[name] = (path, ...rest) =>
    original(typeof path === 'string' ? path.replace(/^\/proc\//, '/no-proc/') : path, ...rest);
}
require('node:module').syncBuiltinESMExports();
