import { EventEmitter, once } from 'node:events';
import { cpSync, existsSync, readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { buildSync } from 'esbuild';
import puppeteer from 'puppeteer-core';
import { require } from 'tsx/cjs/api';
import { echo } from '../http/parity.cjs';

const { serve } = require('../../examples/serve.ts', import.meta.url);

function findBrowser(variable, ...commands) {
  const folders = process.env.PATH.split(delimiter);
  const candidates = [
    process.env[variable],
    ...commands.flatMap((name) => folders.map((folder) => join(folder, name))),
  ];
  const found = candidates.find((path) => path && existsSync(path));
  if (!found) throw new Error(`Put ${commands[0]} on the PATH, or its path in ${variable}`);
  return found;
}

// Chromium does not start as root with its sandbox.
const chromiumFlags = ['--disable-quic', ...(process.getuid?.() === 0 ? ['--no-sandbox'] : [])];

export const browsers = {
  Chromium: () =>
    puppeteer.launch({ executablePath: findBrowser('CHROMIUM', 'chromium'), args: chromiumFlags }),
  Firefox: () =>
    puppeteer.launch({
      browser: 'firefox',
      executablePath: findBrowser('FIREFOX', 'firefox', 'firefox-esr'),
    }),
};

/** Bundles page.mjs against the package that is installed in `folder`, and runs it. */
export async function runInBrowser(folder, launch) {
  cpSync('spec/http/parity.cjs', `${folder}/parity.cjs`);
  const stdin = { contents: readFileSync('spec/package/page.mjs', 'utf8'), resolveDir: folder };
  // The es2015 condition gives RxJS native classes, which a subclass compiled to ES5 could not extend.
  const [bundle] = buildSync({
    stdin,
    bundle: true,
    minify: true,
    conditions: ['es2015'],
    write: false,
  }).outputFiles;

  const stall = new EventEmitter();
  const [stalled, closed] = [once(stall, 'start'), once(stall, 'close')];
  const server = await serve(async (request, response) => {
    const [path, query] = request.url.split('?');
    if (path === '/') response.setHeader('content-type', 'text/html').end('<script src="/page.js"></script>');
    else if (path === '/page.js') response.end(bundle.contents);
    else if (path === '/parity') await echo(request, response);
    else if (path === '/echo' && query) response.end(query);
    else if (path === '/echo') request.pipe(response);
    else if (path === '/when-stalled') response.end(await stalled.then(() => ''));
    else if (path === '/stall')
      response.on('close', () => stall.emit('close')).write('part', () => stall.emit('start'));
    else response.writeHead(404).end();
  });
  const browser = await launch();
  try {
    const tab = await browser.newPage();
    await tab.goto(server.url);
    const page = await tab.evaluate(() => globalThis.outcome);
    const gaveUp = once(AbortSignal.timeout(10_000), 'abort');
    return { page, serverSawCancel: await Promise.race([closed.then(() => true), gaveUp.then(() => false)]) };
  } finally {
    await browser.close();
    server.close();
  }
}
