import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { expect, onTestFinished, test } from 'vitest';
import { createApi } from '../server/api.ts';

async function startApi() {
  const server = createServer(createApi()).listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => void server.close().closeAllConnections());
  return async (method: string, path: string, body?: string) => {
    const response = await fetch(`http://127.0.0.1:${(server.address() as AddressInfo).port}${path}`, { method, body });
    return { status: response.status, body: await response.json() };
  };
}

test('the next page skips no ticket after one is deleted', async () => {
  const call = await startApi();
  await call('DELETE', '/tickets/118');

  expect((await call('GET', '/tickets?size=2&before=117')).body).toMatchObject({
    total: 17,
    tickets: [{ id: 116 }, { id: 115 }],
  });
});

test('bad input is refused, and changes nothing', async () => {
  const call = await startApi();

  expect(await call('POST', '/tickets', '{"subject":7}')).toEqual({
    status: 422,
    body: { subject: 'Enter a subject', email: 'Use an address at example.com' },
  });
  expect(await call('POST', '/attachments', 'x'.repeat(5_000_001))).toEqual({
    status: 422,
    body: { attachment: 'Choose a file of 5 MB or less' },
  });
  expect((await call('POST', '/tickets', '{')).status).toBe(400);
  expect((await call('PUT', '/mode', '{"mode":"Sleepy"}')).status).toBe(400);
  expect((await call('GET', '/tickets/1')).status).toBe(404);
  expect((await call('GET', '/tickets')).body.total).toBe(18);
});
