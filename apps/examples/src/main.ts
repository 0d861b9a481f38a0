// `npm run example -- NAME` runs the program in the folder NAME. Without a name it lists them.
const examples = new Map([
  ['observer', 'an observer logs each step of the passes that fire a timer'],
  ['skeleton', 'a thread drives its loop by hand, one source at a time'],
  ['custom-source', 'a source registers with main, takes commands and unregisters'],
  ['timers', 'three ways to make and schedule a timer'],
  ['mach-port', 'a worker checks in through a port that it was handed'],
  ['named-port', 'a worker finds a port by its name'],
  ['message-port', 'the check-in with CFMessagePort, then a request and its reply'],
  ['modes', 'a modal run holds ordinary work while a common-mode timer ticks on'],
  ['piscina', "calls between main and a piscina pool's workers"],
  ['tinypool', "calls between main and a tinypool pool's workers"],
  ['daemon', 'a key-value daemon and its command-line client'],
  ['echo-server', "a TCP echo server on a worker's loop"],
]);

const lines = [...examples].map(([name, summary]) => `  ${name.padEnd(15)}${summary}`);
const usage = ['Usage: npm run example -- NAME', '', ...lines].join('\n');
const name = process.argv[2];

if (name === undefined || name === '--help' || name === '-h') {
  console.log(usage);
} else if (examples.has(name)) {
  // The example sees its own arguments where a program expects them.
  process.argv.splice(2, 1);
  await import(`./${name}/main.js`);
} else {
  console.error(`There is no example named ${JSON.stringify(name)}.\n\n${usage}`);
  process.exitCode = 2;
}
