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

test('a queue holds the tickets of the queues below it, and no deleted one', async () => {
  const call = await startApi();
  const idsIn = async (queue: string): Promise<number[]> =>
    (await call('GET', `/tickets?queue=${queue}`)).body.map(({ id }: { id: number }) => id);
  await call('DELETE', '/tickets/9997');

  const below = [...(await idsIn('remote')), ...(await idsIn('wifi'))].sort((a, b) => b - a);
  expect(below[0]).toBe(9989);
  expect(await idsIn('network')).toEqual(below);
  expect(await idsIn('all')).toHaveLength(9_999);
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
  expect((await call('GET', '/tickets/0')).status).toBe(404);
  expect((await call('POST', '/tickets/close', '{"ids":7}')).status).toBe(400);
  expect((await call('PUT', '/plan', '{"ids":[1,1,2,3]}')).status).toBe(400);
  expect((await call('GET', '/tickets')).body).toHaveLength(10_000);
});

test('a visit is refused if its values are in a local form, or name no day', async () => {
  const call = await startApi();
  const visit = { day: '2040-02-31', time: '9.30', budget: '1.234,50', town: 'Köln', attachments: [null] };

  const { status, body } = await call('POST', '/visits', JSON.stringify(visit));
  expect(status).toBe(422);
  expect(Object.keys(body)).toEqual(expect.arrayContaining(['day', 'time', 'budget', 'attachments']));
  expect(body.town).toBeUndefined();
  expect((await call('GET', '/visits')).body).toEqual([]);
});
