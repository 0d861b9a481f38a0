import { workerData } from 'node:worker_threads';
import { type Line, serve } from '../peers/post-message-rpc.js';

for (const line of workerData as Line[]) serve(line);
