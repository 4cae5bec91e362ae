// Uses the app in search-app/ in a browser, against a local server that fails the second request.
import { readFileSync } from 'node:fs';
import { require } from 'tsx/cjs/api';
import { browsers } from './browser.mjs';

const { serve } = require('../../examples/serve.ts', import.meta.url);

/** Types three letters into the app that is built in `folder`, and returns what the page showed and asked for. */
export async function searchThroughFailure(folder) {
  const requests = [];
  const server = await serve(({ url }, response) => {
    const [, query] = url.split('/search/');
    if (url === '/')
      response.setHeader('content-type', 'text/html').end(readFileSync(`${folder}/index.html`));
    else if (url === '/main.js')
      response.setHeader('content-type', 'text/javascript').end(readFileSync(`${folder}/main.js`));
    else if (!query) response.writeHead(404).end();
    else response.writeHead(requests.push(query) === 2 ? 503 : 200).end(JSON.stringify(`found ${query}`));
  });
  const browser = await browsers.Chromium();
  try {
    const tab = await browser.newPage();
    await tab.goto(server.url);
    await tab.waitForSelector('input');
    const type = async (letter) => {
      await tab.type('input', letter);
      await tab.waitForNetworkIdle({ idleTime: 1000 });
      return tab.$$eval('p', (all) =>
        Object.fromEntries(all.map(({ id, textContent }) => [id, textContent])),
      );
    };
    await type('a');
    return { afterFailure: await type('b'), afterNextQuery: await type('c'), requests };
  } finally {
    await browser.close();
    server.close();
  }
}
