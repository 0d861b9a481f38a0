// Claims the thread for this copy of the runtime. A second copy would take a second slot.

/** What a thread's one copy of the runtime leaves for its entry file, and for a second copy to find. */
interface Installation {
  url: string;
  startThread?: () => void;
}

const INSTALLATION = Symbol.for('threadloop');
const earlier: Installation | undefined = Reflect.get(globalThis, INSTALLATION);
if (earlier !== undefined) {
  throw new Error(
    `Two copies of threadloop are loaded on one thread: ${earlier.url} and ${import.meta.url}. If one is in a bundle, mark the package as external (esbuild: --external:threadloop). Otherwise install one version (npm dedupe).`,
  );
}
export const installation: Installation = { url: import.meta.url };
Object.defineProperty(globalThis, INSTALLATION, { value: installation });
