import { endpoint } from '@threadloop/comlink';
import { expose } from 'comlink';
import { Thread } from 'threadloop';
import { add, echo } from './operations.js';

expose({ add, echo }, endpoint(Thread.main));
