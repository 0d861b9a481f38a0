// Reading what a client or a user has given. Each refusal names the value that is wrong.
import type { IncomingMessage } from 'node:http';
import { refusal } from './refusal.js';

const MAX_BODY_BYTES = 16 * 1024;
const MAX_TEXT = 200;

export async function readJson(request: IncomingMessage): Promise<Record<string, unknown>> {
  const chunks: Buffer[] = [];
  let size = 0;
  // It reads on past the limit, since breaking off would close the socket before the answer.
  for await (const chunk of request) {
    size += chunk.length;
    if (size <= MAX_BODY_BYTES) chunks.push(chunk);
  }
  if (size > MAX_BODY_BYTES) throw refusal(413, `The body must be at most ${MAX_BODY_BYTES} bytes`);
  let body: unknown;
  try {
    body = JSON.parse(Buffer.concat(chunks).toString());
  } catch (error) {
    throw refusal(400, `The body is not JSON: ${(error as Error).message}`);
  }
  if (Object(body) !== body || Array.isArray(body)) {
    throw refusal(400, 'The body must be a JSON object');
  }
  return body as Record<string, unknown>;
}

export function integer(name: string, value: unknown, min: number, max = 1e15): number {
  const isValid = Number.isInteger(value) && (value as number) >= min && (value as number) <= max;
  if (isValid) return value as number;
  throw refusal(400, `${name} must be a whole number from ${min} to ${max}, but is ${show(value)}`);
}

/** For a number in a path, a query or a flag. */
export function parseInteger(name: string, digits: string, min: number, max?: number): number {
  return integer(name, /^\d+$/.test(digits) ? Number(digits) : digits, min, max);
}

/** Control characters and lone surrogates would not come back from SQLite as they were given. */
export function text(name: string, value: unknown): string {
  const isText = typeof value === 'string' && /^[^\p{Cc}\p{Cs}]+$/u.test(value);
  if (isText && value.length <= MAX_TEXT) return value;
  throw refusal(
    400,
    `${name} must be 1 to ${MAX_TEXT} printable characters, but is ${show(value)}`,
  );
}

function show(value: unknown): string {
  return value === undefined ? 'missing' : JSON.stringify(value).slice(0, 60);
}
