// `dataTask` beside `fetch` itself, the platform's and those that replace it.
import { getEventListeners } from 'node:events';
import { Readable } from 'node:stream';
import { inspect } from 'node:util';
import nodeFetch from 'node-fetch';
import * as c from 'rxjs-combine';
import { serve } from '../../examples/serve';
import { compare, echo } from './parity.cjs';

let server;
let handler;
beforeAll(async () => (server = await serve((request, response) => handler(request, response))));
afterAll(() => server.close());
afterEach(() => jest.restoreAllMocks());

const textOf = async (publisher) => Buffer.from((await c.firstValue(publisher)).data).toString();
const failureOf = async (publisher) => (await c.firstResult(publisher)).error;

it('sends what fetch sends, on every attempt', async () => {
  handler = echo;
  const seen = Object.entries(await compare(c, `${server.url}/echo`));
  for (const [name, [expected, ...attempts]] of seen)
    expect([name, attempts]).toEqual([name, [expected, expected]]);
  expect(seen.filter(([, [expected]]) => expected === 'refused')).toHaveLength(2);
});

it("sends a Request's referrer under its policy, unless init has a member", async () => {
  handler = (request, response) => response.end(request.headers.referer ?? 'none');
  const request = new Request(server.url, { referrer: `${server.url}/from`, referrerPolicy: 'origin' });
  expect(await textOf(c.dataTask(request))).toBe(`${server.url}/`);
  expect(await textOf(c.dataTask(request, { method: 'GET' }))).toBe('none');
});

it.each([{}, { method: 'POST', body: 'text' }])("goes through a Request's dispatcher", async (init) => {
  const dispatch = jest.fn(() => {
    throw new Error('intercepted');
  });
  handler = (_, response) => response.end();
  const request = c.dataTask(new Request(server.url, { ...init, dispatcher: { dispatch } }));
  expect((await failureOf(request.pipe(c.retry(1)))).message).toBe('intercepted');
  expect(dispatch).toHaveBeenCalledTimes(2);
});

it('sends the whole body again where collecting a clone cancels the original', async () => {
  handler = (request, response) => request.pipe(response);
  const original = new Request(server.url, { method: 'POST', body: 'payload' });
  const upload = c.dataTask(original);
  expect(await textOf(upload)).toBe('payload');
  await original.body.cancel();
  expect([await textOf(upload), await textOf(c.dataTask(original))]).toEqual(['payload', 'payload']);
});

it('reads the response of node-fetch, up to maxBytes', async () => {
  handler = (_, response) => Readable.from(['da', 'ta']).pipe(response);
  jest.spyOn(globalThis, 'fetch').mockImplementation(nodeFetch);
  expect(await textOf(c.dataTask(server.url))).toBe('data');
  expect((await failureOf(c.dataTask(server.url, { maxBytes: 3 }))).code).toBe('tooLarge');
});

it.each([
  ['a Response', () => new Response('data')],
  ['no web body', () => ({ status: 200, arrayBuffer: async () => new TextEncoder().encode('data').buffer })],
  ['only text', () => ({ status: 200, text: async () => 'data' })],
])('calls a stub with a relative URL, and reads what has %s', async (_, respond) => {
  const stub = jest.spyOn(globalThis, 'fetch').mockImplementation(async () => respond());
  expect(await textOf(c.dataTask('/api/user'))).toBe('data');
  expect(stub.mock.calls[0][0]).toBe('/api/user');
});

it("takes a stub's rejection for a network failure", async () => {
  jest.spyOn(globalThis, 'fetch').mockRejectedValue(new TypeError('Failed to fetch'));
  expect((await failureOf(c.dataTask('/api/user'))).code).toBe('network');
});

it('refuses a Content-Length over maxBytes before any of the body, but not on a HEAD', async () => {
  handler = (request, response) => response.writeHead(200, { 'content-length': 100 }).flushHeaders();
  const limited = (method) => c.dataTask(server.url, { method, maxBytes: 99 }).pipe(c.timeout(3000));
  expect((await failureOf(limited('GET'))).code).toBe('tooLarge');
  expect(await textOf(limited('HEAD'))).toBe('');
});

it('puts one listener on a signal that 20 requests share', async () => {
  handler = () => {};
  const controller = new AbortController();
  const failures = Array.from({ length: 20 }, () =>
    failureOf(c.dataTask(server.url, { signal: controller.signal })),
  );
  expect(getEventListeners(controller.signal, 'abort')).toHaveLength(1);
  controller.abort();
  expect(new Set((await Promise.all(failures)).map(({ code }) => code))).toEqual(new Set(['aborted']));
});

it.each([
  () => server.url.replace('//', '//user:secret@'),
  () => 'http://user:secret@',
  () => 'http://user:sec ret@secret@[',
  () => `http://[${'x'.repeat(100_000)}`,
])('keeps a password or a huge URL out of its message', async (url) => {
  const failure = await failureOf(c.dataTask(url()));
  expect([failure.code, failure.message.length <= 200]).toEqual(['badUrl', true]);
  expect(inspect(failure)).not.toMatch(/secret/);
});

it.each([
  ['a redirect loop', (_, response) => response.writeHead(302, { location: '/' }).end()],
  [
    'bad gzip',
    (_, response) => response.writeHead(200, { 'content-encoding': 'gzip' }).end('not gzip at all'),
  ],
])('calls %s a network failure, as the manual says', async (_, respond) => {
  handler = respond;
  expect((await failureOf(c.dataTask(server.url))).code).toBe('network');
});
