// The programs in examples/handling, and the same in plain RxJS, against a local server. The two that need a browser
// run in spec/package/handling.test.mjs.
import { EventEmitter, once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import ts from 'typescript';
import { z } from 'zod';
import { serve } from '../../examples/serve';
import { eventsAtEnd } from '../support/events';

let server;
afterEach(() => server?.close());

const failed = (fields) => ({ failure: expect.objectContaining(fields) });

describe.each(['../../examples/handling', './plain'])('in %s', (folder) => {
  describe('the client', () => {
    /** `/late` is refused only once another request has got through with the new token. */
    async function start(...renewals) {
      const [log, accepted] = [[], new EventEmitter()];
      const firstAccepted = once(accepted, 'request');
      const refusals = [];
      server = await serve(async ({ url, headers }, response) => {
        log.push(`${url} ${headers.authorization ?? ''}`.trim());
        if (url === '/token') return void response.writeHead(renewals.shift()).end('"new"');
        if (url === '/missing') return void response.writeHead(404).end();
        if (headers.authorization === 'new' && url !== '/secret') {
          accepted.emit('request');
          return void response.end(JSON.stringify(url));
        }
        if (url === '/late') await firstAccepted;
        // The letters are refused in pairs, so that the two fail at the same time.
        refusals.push(response);
        if (url.length > 2 || refusals.length === 2)
          for (const each of refusals.splice(0)) each.writeHead(401).end();
      });
      const get = (await import(`${folder}/renewal`)).createClient(server.url, 'old');
      const getAll = (...paths) => Promise.all(paths.map((path) => eventsAtEnd(get(path, z.string()))));
      return { getAll, log, renewalCount: () => log.filter((line) => line === '/token').length };
    }

    it('renews once for requests that are refused together or late, and keeps the token', async () => {
      const { getAll, log, renewalCount } = await start(200);
      expect(await getAll('/a', '/b', '/late')).toEqual([
        ['/a', '|'],
        ['/b', '|'],
        ['/late', '|'],
      ]);
      expect(await getAll('/c')).toEqual([['/c', '|']]);
      expect([renewalCount(), log.length, log.at(-1)]).toEqual([1, 8, '/c new']);
    });

    it('fails with the failure of the renewal, and renews again for the next request', async () => {
      const { getAll } = await start(503, 401, 200);
      expect(await getAll('/first')).toEqual([[failed({ name: 'HttpError', status: 503 })]]);
      expect(await getAll('/second')).toEqual([[failed({ name: 'SignedOut' })]]);
      expect(await getAll('/third')).toEqual([['/third', '|']]);
    });

    it('renews for no other status, and only once for one request', async () => {
      const { getAll, log } = await start(200);
      expect(await getAll('/missing')).toEqual([[failed({ status: 404 })]]);
      expect(await getAll('/secret')).toEqual([[failed({ status: 401 })]]);
      expect(log).toEqual(['/missing old', '/secret old', '/token', '/secret new']);
    });
  });

  describe('polling', () => {
    const running = (percent) => ({ state: 'running', percent });

    async function poll(...answers) {
      const times = [];
      server = await serve((_, response) => {
        const answer = answers[times.push(performance.now()) - 1];
        response.writeHead(answer ? 200 : 500).end(JSON.stringify(answer));
      });
      const events = await eventsAtEnd((await import(`${folder}/polling`)).watchJob(server.url));
      return { events, gaps: times.slice(1).map((time, index) => time - times[index]) };
    }

    it('emits the progress and then the result, and waits twice as long each time', async () => {
      const { events, gaps } = await poll(running(10), running(50), running(90), {
        state: 'done',
        result: 'r',
      });
      expect(events).toEqual([10, 50, 90, 'r', '|']);
      // A timer may be late, but is at most a few milliseconds early.
      expect(gaps.map((gap, index) => gap > 45 * 2 ** index)).toEqual([true, true, true]);
    });

    it.each([
      [
        { state: 'failed', reason: 'full' },
        { name: 'JobFailed', reason: 'full' },
      ],
      [undefined, { name: 'HttpError', status: 500 }],
    ])('stops at the answer %p', async (answer, failure) =>
      expect((await poll(running(10), answer)).events).toEqual([10, failed(failure)]),
    );
  });
});

it('the four programs have no cast, no `unknown`, no `any` and no silenced error', () => {
  const { AsExpression, TypeAssertionExpression, NonNullExpression, UnknownKeyword, AnyKeyword } =
    ts.SyntaxKind;
  const escapes = [AsExpression, TypeAssertionExpression, NonNullExpression, UnknownKeyword, AnyKeyword];
  const find = (node) => (escapes.includes(node.kind) ? node.getText() : ts.forEachChild(node, find));
  const escapesIn = (folder) =>
    readdirSync(folder).map((name) => {
      const text = readFileSync(`${folder}/${name}`, 'utf8');
      return /@ts-\S+/.exec(text)?.[0] ?? find(ts.createSourceFile(name, text, ts.ScriptTarget.Latest, true));
    });
  expect(escapesIn('examples/handling')).toEqual([undefined, undefined, undefined, undefined]);
  expect(escapesIn('spec/handling/plain')).toContain('unknown');
});
