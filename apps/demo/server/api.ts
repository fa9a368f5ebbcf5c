import type { IncomingMessage, ServerResponse } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import { rootQueue, type ServerMode, serverModes } from '../model.ts';
import { Desk } from './desk.ts';
import { Diary } from './diary.ts';
import { Refusal } from './refusal.ts';

const slowDelay = 2500;
const maxBodySize = 5_000_000;

interface Call {
  id: number;
  query: URLSearchParams;
  body: Buffer;
}

/** The handler of everything under `/api`, with data of its own. */
export function createApi(): (request: IncomingMessage, response: ServerResponse) => Promise<void> {
  const desk = new Desk();
  const diary = new Diary(id => desk.attachment(id));
  let mode: ServerMode = 'Normal';
  let requests = 0;

  const routes: Record<string, (call: Call) => unknown> = {
    'GET /tickets': ({ query }) =>
      desk.search({ query: query.get('q') ?? '', queue: query.get('queue') ?? rootQueue.id }),
    'POST /tickets/close': ({ body }) => desk.close(parse(body).ids),
    'POST /tickets': ({ body }) => desk.create(parse(body)),
    'GET /tickets/:id': ({ id }) => desk.get(id),
    'PATCH /tickets/:id': ({ id, body }) => desk.update(id, parse(body)),
    'DELETE /tickets/:id': ({ id }) => desk.delete(id),
    'POST /tickets/:id/restore': ({ id }) => desk.restore(id),
    'GET /agents': ({ query }) => desk.agents(query.get('q') ?? ''),
    'POST /attachments': ({ query, body }) => desk.attach(query.get('name') || 'Attachment', body.length),
    'GET /plan': () => desk.plan,
    'PUT /plan': ({ body }) => desk.reorderPlan(parse(body).ids),
    'GET /visits': () => diary.visits,
    'POST /visits': ({ body }) => diary.book(parse(body)),
    'GET /mode': () => ({ mode }),
    'PUT /mode': ({ body }) => {
      const wanted = parse(body).mode as ServerMode;
      if (!serverModes.includes(wanted)) throw new Refusal(400);
      mode = wanted;
      requests = 0;
      return { mode };
    },
  };

  async function misbehave(): Promise<void> {
    if (mode === 'Slow') await sleep(slowDelay, undefined, { ref: false });
    else if (mode === 'Down' || (mode === 'Flaky' && ++requests % 2 === 1)) throw new Refusal(503);
  }

  async function answer(request: IncomingMessage): Promise<unknown> {
    const { pathname, searchParams: query } = new URL(request.url!, 'http://localhost');
    const route = routes[`${request.method} ${pathname.replace(/\d+/, ':id')}`];
    if (!route) throw new Refusal(404);
    const body = await read(request);
    if (pathname !== '/mode') await misbehave();
    return route({ id: Number(/\d+/.exec(pathname)), query, body });
  }

  return async (request, response) => {
    const [status, result] = await answer(request).then(
      result => [200, result] as const,
      error => (error instanceof Refusal ? ([error.status, error.errors] as const) : ([500, {}] as const)),
    );
    response
      .writeHead(status, { 'Content-Type': 'application/json', 'Cache-Control': 'no-store' })
      .end(JSON.stringify(result));
  };
}

/** Reads to the end even when the body is too large: a browser shows no answer that comes in mid-upload. */
async function read(request: IncomingMessage): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of request as AsyncIterable<Buffer>) {
    size += chunk.length;
    if (size <= maxBodySize) chunks.push(chunk);
  }
  if (size > maxBodySize) throw new Refusal(422, { attachment: 'Choose a file of 5 MB or less' });
  return Buffer.concat(chunks);
}

function parse(body: Buffer): Record<string, unknown> {
  try {
    return { ...JSON.parse(body.toString()) };
  } catch {
    throw new Refusal(400);
  }
}
