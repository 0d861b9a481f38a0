// Calls between main and a piscina pool's workers. The steps are in ../pools/recipe.ts.
import { Piscina } from 'piscina';
import * as recipe from '../pools/recipe.js';

await recipe.callMainFromTask(new Piscina({ filename: recipe.taskModule }));

const size = 2;
const pool = new Piscina({
  filename: recipe.servedTaskModule,
  minThreads: size,
  maxThreads: size,
  // An idle worker otherwise blocks in piscina's own Atomics.wait, where no call reaches it.
  atomics: 'async',
});
const workers = await recipe.servingWorkers(size);
await recipe.callWorkers(pool, workers);
await recipe.retireWorkers(pool, workers);
