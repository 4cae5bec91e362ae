// `fromFetch`, `webSocket` and the programs that need a browser, bundled from the installed package, against local servers.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { cpSync } from 'node:fs';
import { createServer } from 'node:http';
import { resolve } from 'node:path';
import { test } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { buildSync } from 'esbuild';
import { WebSocketServer } from 'ws';
import { startServer } from '../edges/networkServer.cjs';
import { browsers } from './browser.mjs';
import { currentRxjs, pack, project } from './projects.mjs';

const folder = project(pack(), currentRxjs);
cpSync('spec/edges/networkCases.cjs', `${folder}/networkCases.cjs`);
cpSync('examples/handling', `${folder}/typed`, { recursive: true });
cpSync('spec/handling/plain', `${folder}/plain`, { recursive: true });

const PAGE = '<div id="root"></div><script src="/page.js"></script>';

function bundle(contents) {
  const stdin = { contents, resolveDir: folder, loader: 'tsx' };
  // React and Zod come from the checkout. The es2015 condition gives RxJS native classes.
  const options = { nodePaths: [resolve('node_modules')], conditions: ['es2015'], jsx: 'automatic' };
  return buildSync({ stdin, ...options, bundle: true, write: false }).outputFiles[0].text;
}

async function openTab(t, launch, url) {
  const browser = await launch();
  t.after(() => browser.close());
  const tab = await browser.newPage();
  await tab.goto(url);
  return tab;
}

/** Serves a page with the program `source`, and opens it in Chromium. `handle` gets the other requests. */
async function openProgram(t, source, handle = (_, response) => response.writeHead(404).end()) {
  const script = bundle(source);
  const server = createServer((request, response) => {
    if (request.url === '/') response.setHeader('content-type', 'text/html').end(PAGE);
    else if (request.url === '/page.js') response.setHeader('content-type', 'text/javascript').end(script);
    else handle(request, response);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  t.after(() => server.close().closeAllConnections());
  return { server, tab: await openTab(t, browsers.Chromium, `http://127.0.0.1:${server.address().port}`) };
}

for (const [browser, launch] of Object.entries(browsers)) {
  test(`fromFetch and webSocket do what RxJS's do in ${browser}`, async (t) => {
    const script = bundle(`globalThis.runCases = require('./networkCases.cjs').runCases;`);
    const server = await startServer({ '/': PAGE, '/page.js': script });
    t.after(() => server.close());
    const tab = await openTab(t, launch, server.url);
    const { seen, expected } = await tab.evaluate(() => globalThis.runCases(location.origin));
    assert.deepEqual(seen, expected);
    assert.deepEqual(seen['typed: a refused connection'], ['Event']);
  });
}

for (const variant of ['typed', 'plain']) {
  test(`the ${variant} socket reconnects with backoff, says so, and waits while offline`, async (t) => {
    const { server, tab } = await openProgram(
      t,
      `import { livePrices } from './${variant}/reconnect';
      const log = (globalThis.log = []);
      globalThis.start = () => livePrices('ws://' + location.host).subscribe({
        next: ({ status, price, attempt }) => log.push(status + ' ' + (price ?? attempt)),
        error: ({ name }) => log.push(name),
      });`,
    );
    const times = [];
    // The second and the third attempt are refused.
    const verifyClient = () => ![2, 3].includes(times.push(performance.now()));
    const sockets = new WebSocketServer({ server, verifyClient });
    let socket;
    sockets.on('connection', (opened) => (socket = opened).send(`${times.length}`));
    const logged = (line) =>
      tab.waitForFunction((line) => globalThis.log.at(-1) === line, { polling: 10 }, line);

    await tab.evaluate(() => void globalThis.start());
    await logged('live 1');
    socket.terminate();
    await logged('live 4');
    // A timer may be late, but is at most a few milliseconds early.
    assert.deepEqual(
      [1, 2, 3].map((n) => times[n] - times[n - 1] > 45 * 2 ** n),
      [true, true, true],
    );

    await tab.setOfflineMode(true);
    await tab.waitForFunction(() => !navigator.onLine, { polling: 10 });
    socket.terminate();
    // That is time for two more attempts, each of which would be logged.
    await sleep(600);
    await tab.setOfflineMode(false);
    await logged('live 5');

    socket.send('not JSON');
    await logged('SyntaxError');
    assert.deepEqual(await tab.evaluate(() => globalThis.log), [
      ...['live 1', 'reconnecting 1', 'reconnecting 2', 'reconnecting 3', 'live 4'],
      ...['reconnecting 1', 'live 5', 'SyntaxError'],
    ]);
  });

  test(`the ${variant} search screen shows each failure and goes on, and a bug reaches its error boundary`, async (t) => {
    const stalled = [];
    const answers = {
      a: (response) => response.end('["https://a.test/", "https://b.test/"]'),
      ab: (response) => stalled.push(once(response, 'close')),
      abc: (response) => response.writeHead(503).end(),
      abcd: (response) => response.destroy(),
      abcde: (response) => response.end('[1]'),
      abcdef: (response) => response.end('["https://c.test/"]'),
      abcdefg: (response) => response.end('["/relative"]'),
    };
    const { tab } = await openProgram(
      t,
      `import { StrictMode } from 'react';
      import { createRoot } from 'react-dom/client';
      import { App } from './${variant}/search';
      createRoot(document.getElementById('root')).render(<StrictMode><App /></StrictMode>);`,
      ({ url }, response) =>
        (answers[url.split('?q=')[1]] ?? (() => response.writeHead(404).end()))(response),
    );
    await tab.waitForSelector('input');
    async function type(letter, ...expected) {
      await tab.type('input', letter);
      const shown = () => tab.$$eval('p, li', (all) => all.map(({ textContent }) => textContent));
      for (let tries = 0; tries < 500 && `${await shown()}` !== `${expected}`; tries++) await sleep(20);
      assert.deepEqual(await shown(), expected);
    }

    await type('a', 'a.test', 'b.test');
    await type('b', 'Loading', 'a.test', 'b.test');
    await type('c', 'The server said 503', 'a.test', 'b.test');
    // The newer query has cancelled the request that got no answer.
    assert.equal((await Promise.all(stalled)).length, 1);
    await type('d', 'You are offline', 'a.test', 'b.test');
    await type('e', 'The answer makes no sense', 'a.test', 'b.test');
    await type('f', 'c.test');
    await type('g', `Something broke: ${variant === 'typed' ? 'Defect' : 'TypeError'}`);
  });
}
