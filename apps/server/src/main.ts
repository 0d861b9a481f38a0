import { runServer } from './cli.js';
import { openBackend } from './threads/backend.js';

await runServer(openBackend);
