// What `import` and `require` both come to. The build makes this export the whole module.
import { loadRuntime } from './load-runtime.js';

export default loadRuntime().exports;
