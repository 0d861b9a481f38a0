import { runAsWorker } from 'synckit';
import { perform } from './by-name.js';

runAsWorker(perform);
