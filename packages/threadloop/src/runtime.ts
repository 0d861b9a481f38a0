// The root of the bundle that holds the runtime. Evaluating it joins the thread to the others.
import { ownLife } from './api/thread-life.js';
import * as core from './core.js';
import * as publicExports from './index.js';
import { install } from './threads/installation.js';

install({
  exports: Object.defineProperty({ ...publicExports }, Symbol.for('threadloop.core'), {
    value: core,
  }),
  startThread: () => ownLife.start(),
});
