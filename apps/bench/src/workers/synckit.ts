import { runAsWorker } from 'synckit';
import { add } from './operations.js';

runAsWorker(add);
