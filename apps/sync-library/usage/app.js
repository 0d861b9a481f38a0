// A CommonJS app that uses the library, and knows nothing of threads.
const { loadConfigSync } = require('load-config-sync');

const { port } = loadConfigSync(`${__dirname}/app.config.mjs`);
console.log(`The port is ${port}.`);
