// A thread of the pool that makes forecasts.
import { currentCall, propagate } from 'threadloop';
import type { Forecast } from '../backend.js';
import { simulate } from '../forecast.js';
import { log, requestId } from '../log.js';

propagate('requestId', requestId);

/** It stops by itself when its client leaves, which spares the pool from killing this thread. */
export function forecast(balance: number, runs: number): Forecast {
  const signal = currentCall()?.signal;
  log('forecast started', { runs });
  try {
    return simulate(balance, runs, () => signal?.throwIfAborted());
  } catch (error) {
    log('forecast stopped');
    throw error;
  }
}
