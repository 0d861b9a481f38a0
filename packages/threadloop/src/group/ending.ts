import { onClose } from 'threadloop';

/** `onClose`, for code that may be on a thread which `spawn` did not start. There it does nothing. */
export function onCloseIfSpawned(cleanUp: () => unknown): () => void {
  try {
    return onClose(cleanUp);
  } catch {
    return () => {};
  }
}
