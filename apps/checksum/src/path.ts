/** A path with one character for each of its bytes, because file names need not be UTF-8. */
export type Path = string;

export const pathOf = (text: string): Path => Buffer.from(text).toString('latin1');
export const bytesOf = (path: Path): Buffer => Buffer.from(path, 'latin1');
