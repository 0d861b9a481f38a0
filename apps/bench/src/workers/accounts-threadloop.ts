import { propagate, Thread } from 'threadloop';
import { request } from './accounts.js';

export { admit, find, save } from './accounts.js';

const isGuarded = Thread.current.data as boolean;
if (isGuarded) propagate('request', request);
