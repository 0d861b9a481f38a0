import { runProgram, startProgram } from '../../../packages/threadloop/test/support/programs.js';

export * from '../../../packages/threadloop/test/support/gates.js';

const main = new URL('../dist/main.js', import.meta.url);

export const runExample = (args, options) => runProgram(main, args, options);
export const startExample = (args, options) => startProgram(main, args, options);
