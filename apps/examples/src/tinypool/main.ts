// Calls between main and a tinypool pool's workers. The steps are in ../pools/recipe.ts.
import { Tinypool } from 'tinypool';
import * as recipe from '../pools/recipe.js';

await recipe.callMainFromTask(new Tinypool({ filename: recipe.taskModule }));

const size = 2;
const pool = new Tinypool({
  filename: recipe.servedTaskModule,
  minThreads: size,
  maxThreads: size,
  // An idle worker otherwise blocks in tinypool's own Atomics.wait, where no call reaches it.
  useAtomics: false,
});
const workers = await recipe.servingWorkers(size);
await recipe.callWorkers(pool, workers);
await recipe.retireWorkers(pool, workers);
