import { type Remote, remote } from 'threadloop';
import { add } from './operations.js';

export const openAdder = (): Remote<{ add: typeof add }> => remote({ add });
