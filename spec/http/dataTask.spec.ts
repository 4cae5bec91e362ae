import { getEventListeners } from 'node:events';
import { Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { gzipSync } from 'node:zlib';
import * as c from 'rxjs-combine';
import { serve } from '../../examples/serve';
import { eventsAtEnd, sleep } from '../support/events';

setFlagsFromString('--expose-gc');
const collectGarbage = runInNewContext('gc');

const servers = [];
async function start(handler) {
  servers.push(await serve(handler));
  return servers.at(-1).url;
}
afterEach(() => servers.splice(0).forEach((server) => server.close()));

/** A server that sends part of a body and then stalls. `closed` resolves when it sees the client leave. */
async function stalling() {
  const [arrived, closed] = [c.passthroughSubject(), c.passthroughSubject()];
  const url = await start((_, response) => {
    response.on('close', () => closed.next(response.writableEnded));
    response.write('part', () => arrived.next(0));
  });
  return { url, arrived: c.firstValue(arrived.pipe(c.delay(30))), closed: c.firstValue(closed) };
}

async function expectFault(publisher, code, message = '') {
  const events = await eventsAtEnd(publisher);
  expect(events).toEqual([{ failure: expect.any(c.UrlError) }]);
  expect(events[0].failure).toMatchObject({
    name: 'UrlError',
    code,
    message: expect.stringContaining(message),
  });
  return events[0].failure;
}

const bodyOf = async (publisher) => Buffer.from((await c.firstValue(publisher)).data).toString();

it('is lazy, sends its init, and emits any status as an output', async () => {
  let requests = 0;
  const url = await start(async (request, response) => {
    requests++;
    response.writeHead(404).end(`${request.method} ${request.headers['x-id']} ${await text(request)}`);
  });
  const request = c.dataTask(new URL(url), { method: 'PUT', headers: { 'x-id': '7' }, body: 'hi' });
  await sleep(20);
  expect(requests).toBe(0);
  expect(await bodyOf(request)).toBe('PUT 7 hi');
  const { error } = await c.firstResult(request.pipe(c.validateStatus()));
  expect([error.name, error.status, error.response.status, error.data.length]).toEqual([
    'HttpError',
    404,
    404,
    8,
  ]);
});

it('gives an empty body for a 204', async () => {
  expect(
    await bodyOf(
      c.dataTask(await start((_, response) => response.writeHead(204).end())).pipe(c.validateStatus()),
    ),
  ).toBe('');
});

it('joins the chunks of a body in order', async () => {
  const parts = ['a'.repeat(100_000), 'b', 'c'.repeat(100_000)];
  expect(await bodyOf(c.dataTask(await start((_, response) => Readable.from(parts).pipe(response))))).toBe(
    parts.join(''),
  );
});

it('decompresses gzip, and holds maxBytes against the decompressed size', async () => {
  const url = await start((_, response) =>
    response.writeHead(200, { 'content-encoding': 'gzip' }).end(gzipSync('x'.repeat(5000))),
  );
  expect(await bodyOf(c.dataTask(url, { maxBytes: 5000 }))).toBe('x'.repeat(5000));
  await expectFault(c.dataTask(url, { maxBytes: 4999 }), 'tooLarge', '4999');
});

it('refuses a body over maxBytes while it is still streaming', async () => {
  const { url, closed } = await stalling();
  await expectFault(c.dataTask(url, { maxBytes: 3 }), 'tooLarge');
  expect(await closed).toBe(false);
});

it('fails on a refused connection', async () => {
  const server = await serve(() => {});
  server.close();
  expect((await expectFault(c.dataTask(server.url), 'network', 'ECONNREFUSED')).cause).toBeDefined();
});

it.each(['not a URL', '', 'http://', 'localhost:3000/users'])('fails on the bad URL %p', (url) =>
  expectFault(c.dataTask(url), 'badUrl'),
);

it('fails on a body that is cut short', async () => {
  const url = await start((_, response) =>
    response.writeHead(200, { 'content-length': 100 }).write('part', () => response.destroy()),
  );
  await expectFault(c.dataTask(url), 'network');
});

it('lets timeout end a stalled body', async () => {
  const { url, closed } = await stalling();
  expect(await eventsAtEnd(c.dataTask(url).pipe(c.timeout(500, { customError: () => 'late' })))).toEqual([
    { failure: 'late' },
  ]);
  expect(await closed).toBe(false);
});

it('shows the server a cancel in mid-body, after a garbage collection too', async () => {
  const { url, arrived, closed } = await stalling();
  const subscription = c.sink(c.dataTask(url), {});
  await arrived;
  collectGarbage();
  await sleep(10);
  subscription.unsubscribe();
  expect(await closed).toBe(false);
});

it.each([
  ['init', (url, signal) => c.dataTask(url, { signal })],
  ['a Request', (url, signal) => c.dataTask(new Request(url, { signal }))],
])("fails when the caller's signal in %s aborts", async (_, make) => {
  const { url, arrived, closed } = await stalling();
  const controller = new AbortController();
  arrived.then(() => controller.abort('why'));
  expect((await expectFault(make(url, controller.signal), 'aborted')).cause).toBe('why');
  expect(await closed).toBe(false);
});

it('tells a signal that timed out from one that was aborted', async () => {
  await expectFault(c.dataTask(await start(() => {}), { signal: AbortSignal.timeout(20) }), 'timeout');
});

it('sends nothing with an aborted signal, and leaves no listener', async () => {
  const handler = jest.fn((_, response) => response.end());
  const url = await start(handler);
  await expectFault(c.dataTask(url, { signal: AbortSignal.abort() }), 'aborted');
  const { signal } = new AbortController();
  await c.firstValue(c.dataTask(url, { signal }));
  expect([handler.mock.calls.length, getEventListeners(signal, 'abort')]).toEqual([1, []]);
});

it.each([
  ['a Request', (url, body) => c.dataTask(new Request(url, { method: 'POST', body }))],
  [
    'a stream',
    (url, body) => c.dataTask(url, { method: 'POST', body: new Blob([body]).stream(), duplex: 'half' }),
  ],
  [
    'an async iterable',
    (url, body) =>
      c.dataTask(url, { method: 'POST', body: Readable.from([Buffer.from(body)]), duplex: 'half' }),
  ],
])('sends the whole body of %s on every retry', async (_, make) => {
  const [body, sizes] = ['x'.repeat(200_000), []];
  const url = await start(async (request, response) => {
    sizes.push((await text(request)).length);
    response.writeHead(sizes.length < 3 ? 503 : 200).end('done');
  });
  const delay = () => (setTimeout(collectGarbage), 20);
  expect(await bodyOf(make(url, body).pipe(c.validateStatus(), c.retry(2, { delay })))).toBe('done');
  expect(sizes).toEqual([200_000, 200_000, 200_000]);
});

it('makes a Defect of an init that fetch refuses', async () => {
  const events = await eventsAtEnd(c.dataTask(await start(() => {}), { body: 'a GET has none' }));
  expect(events).toEqual([{ defect: expect.objectContaining({ name: 'TypeError' }) }]);
});

it.each([
  ['ERR_INVALID_URL', 'http://[', 'failure', { code: 'badUrl' }],
  ['ERR_INVALID_ARG_VALUE', 'foo://x', 'failure', { code: 'badUrl' }],
  ['ERR_INVALID_ARG_VALUE', 'http://127.0.0.1/', 'defect', { code: 'ERR_INVALID_ARG_VALUE' }],
  ['ECONNREFUSED', 'http://127.0.0.1/', 'failure', { code: 'network' }],
])("reads Bun's %s for %s", async (code, url, kind, expected) => {
  const stub = jest
    .spyOn(globalThis, 'fetch')
    .mockRejectedValue(Object.assign(new TypeError('worded by Bun'), { code }));
  const [ending] = await eventsAtEnd(c.dataTask(url));
  stub.mockRestore();
  expect(ending[kind]).toMatchObject(expected);
});
