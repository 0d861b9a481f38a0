// A thread drives its loop by hand: it gets control back after each source, and decides to go on.
import { detachNewThreadSelector } from '@threadloop/corefoundation';

const jobs = ['fetch', 'resize', 'upload'];
await detachNewThreadSelector('workThrough', new URL('./worker.js', import.meta.url), jobs).join();
