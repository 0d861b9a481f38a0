/** A path with one character for each of its bytes, because file names need not be UTF-8. */
export type Path = string;

/** As an argument, this names standard input. */
export const STDIN: Path = '-';

export const pathOf = (text: string): Path => Buffer.from(text).toString('latin1');
export const bytesOf = (path: Path): Buffer => Buffer.from(path, 'latin1');
