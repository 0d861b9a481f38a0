export const PORT_NAME = 'threadloop.example.store';

/** The id of each command's message. Its data is the command's arguments. */
export const commands = { get: 1, set: 2, list: 3, stop: 4 } as const;
export type Command = keyof typeof commands;
