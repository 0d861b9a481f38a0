// What each request does.
import type { IncomingMessage } from 'node:http';
import type { Backend } from './backend.js';
import { integer, parseInteger, readJson, text } from './input.js';
import { refusal } from './refusal.js';

export interface Context {
  backend: Backend;
  request: IncomingMessage;
  url: URL;
  /** Makes a signal that aborts if the client leaves. Most requests are too quick to need one. */
  signal(): AbortSignal;
}

export type Answer = { status: number; body: unknown } | { pages: AsyncIterable<unknown[]> };

type Handler = (context: Context, ...parts: string[]) => Promise<Answer>;

const ROUTES: [path: RegExp, handlers: Record<string, Handler>][] = [
  [/^\/accounts\/([^/]+)$/, { GET: getAccount }],
  [/^\/accounts\/([^/]+)\/forecast$/, { GET: forecast }],
  [/^\/accounts$/, { GET: listAccounts, POST: createAccount }],
  [/^\/transfers$/, { POST: transfer }],
  [/^\/summary$/, { GET: summarize }],
  [/^\/crash$/, { POST: crash }],
];

export function route(context: Context): Promise<Answer> {
  const { pathname } = context.url;
  for (const [path, handlers] of ROUTES) {
    const match = path.exec(pathname);
    if (match === null) continue;
    const handler = handlers[context.request.method as string];
    if (handler !== undefined) return handler(context, ...match.slice(1));
    const allow = Object.keys(handlers).join(', ');
    throw Object.assign(refusal(405, `${pathname} takes only ${allow}`), { headers: { allow } });
  }
  throw refusal(404, `There is nothing at ${pathname}`);
}

async function getAccount({ backend }: Context, id: string): Promise<Answer> {
  return { status: 200, body: await backend.getAccount(parseInteger('id', id, 1)) };
}

async function forecast({ backend, url, signal }: Context, id: string): Promise<Answer> {
  const runs = parseInteger('runs', url.searchParams.get('runs') ?? '1000000', 1, 1e9);
  const { balance } = await backend.getAccount(parseInteger('id', id, 1));
  return { status: 200, body: await backend.forecast(balance, runs, signal()) };
}

async function listAccounts({ backend, url, signal }: Context): Promise<Answer> {
  const after = parseInteger('after', url.searchParams.get('after') ?? '0', 0);
  const limit = url.searchParams.get('limit');
  const count = limit === null ? Infinity : parseInteger('limit', limit, 1);
  return { pages: backend.listAccounts(after, count, signal()) };
}

async function createAccount({ backend, request }: Context): Promise<Answer> {
  const { name, balance = 0 } = await readJson(request);
  const account = await backend.createAccount(text('name', name), integer('balance', balance, 0));
  return { status: 201, body: account };
}

async function transfer({ backend, request, signal }: Context): Promise<Answer> {
  const body = await readJson(request);
  const from = integer('from', body.from, 1);
  const to = integer('to', body.to, 1);
  const amount = integer('amount', body.amount, 1);
  if (from === to) throw refusal(400, 'from and to must be different accounts');
  const id = await backend.transfer({ from, to, amount }, signal());
  return { status: 201, body: { id, from, to, amount } };
}

async function summarize({ backend, signal }: Context): Promise<Answer> {
  return { status: 200, body: await backend.summarize(signal()) };
}

async function crash({ backend }: Context): Promise<Answer> {
  if (backend.crash === undefined) throw refusal(403, 'Start the server with --allow-crash');
  backend.crash();
  return { status: 202, body: {} };
}
