// The strings behind Apple's mode constants, and the runtime's modes that they stand for.
import { Mode } from 'threadloop';

export type Modes = readonly string[] | null;

const standardModes = new Map<string, string>([
  ['kCFRunLoopDefaultMode', Mode.default],
  ['NSDefaultRunLoopMode', Mode.default],
  ['kCFRunLoopCommonModes', Mode.common],
  ['NSRunLoopCommonModes', Mode.common],
  ['NSConnectionReplyMode', Mode.connectionReply],
  ['NSModalPanelRunLoopMode', Mode.modalPanel],
  ['NSEventTrackingRunLoopMode', Mode.eventTracking],
  ['UITrackingRunLoopMode', Mode.eventTracking],
]);

export function toMode(mode: string): string {
  return standardModes.get(mode) ?? mode;
}

/** What is no list is passed on as it is, for the runtime to refuse. */
export function toModes(modes: readonly string[]): readonly string[] {
  return Array.isArray(modes) ? modes.map(toMode) : modes;
}

/** No list, or an empty one, leaves the choice to the method's default. */
export function modesOption(modes: Modes | undefined): { modes?: readonly string[] } {
  return modes?.length ? { modes: toModes(modes) } : {};
}
