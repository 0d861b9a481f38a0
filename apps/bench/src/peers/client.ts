/** A connection to one worker. A library leaves out what it cannot do. */
export interface Client {
  add(a: number, b: number): Promise<number>;
  addSync(a: number, b: number): number;
  echo(value: unknown): Promise<unknown>;
  /** The worker is busy for `micros` before it answers. */
  echoAfter(micros: number, value: number): Promise<unknown>;
  lastByte(bytes: Uint8Array): Promise<number>;
  /** Stores a value in the worker, and gives the number of keys that it has. */
  put(key: string, value: unknown): Promise<number>;
  putSync(key: string, value: unknown): number;
  get(key: string): Promise<unknown>;
  getSync(key: string): unknown;
  /** Adds to the worker's tally, and asks for no reply. */
  post(amount: number): void;
  /** Gives a function like `post` that goes by another road. Only threadloop has these. */
  openPort(): Promise<Client['post']>;
  openCommands(): Promise<Client['post']>;
  /** Empties the tally, once all that was posted has been added to it. */
  takeTally(): Promise<number>;
}

export const workerUrl = (name: string): URL => new URL(`../workers/${name}.js`, import.meta.url);
