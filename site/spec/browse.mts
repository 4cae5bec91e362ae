// Serves the built site, and opens it in Chromium.
import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import { extname } from 'node:path';
import { after } from 'node:test';
import type { Page, Viewport } from 'puppeteer-core';
import { serve } from '../../examples/serve';
import { browsers } from '../../spec/package/browser.mjs';

export const SITE = 'site/dist';
export const WIDE: Viewport = { width: 1440, height: 900 };
export const PHONE: Viewport = { width: 360, height: 740, hasTouch: true };

const TYPES: Readonly<Record<string, string>> = {
  '.html': 'text/html',
  '.css': 'text/css',
  '.js': 'text/javascript',
  '.svg': 'image/svg+xml',
};

assert.ok(existsSync(`${SITE}/index.html`), 'Build the site first, with npm run site');

const server = await serve((request, response) => {
  const file = SITE + new URL(request.url!, server.url).pathname.replace(/\/$/, '/index.html');
  if (!existsSync(file)) return response.writeHead(404).end();
  // The browser then refuses to load from another host, in a page or a worker, and logs an error.
  response.setHeader('content-security-policy', "default-src 'self' 'unsafe-inline' 'unsafe-eval' data:");
  response.setHeader('content-type', TYPES[extname(file)] ?? 'text/plain').end(readFileSync(file));
});
const browser = await browsers.Chromium();
after(() => browser.close().finally(server.close));

export async function open(page: Page, path: string): Promise<void> {
  await page.goto(server.url + path);
  // Vue sets this once the page reacts to input.
  await page.waitForFunction(() => '__vue_app__' in document.querySelector('#app')!);
}

/** Runs `use` in a new profile. Fails if the site throws, logs an error, or asks another host for anything. */
export async function browse(
  path: string,
  use: (page: Page) => Promise<void>,
  viewport = WIDE,
): Promise<void> {
  const context = await browser.createBrowserContext();
  const faults: string[] = [];
  try {
    const page = await context.newPage();
    page.on('pageerror', (error) => faults.push(`${page.url()}: ${String(error)}`));
    page.on(
      'console',
      (message) => message.type() === 'error' && faults.push(`${page.url()}: ${message.text()}`),
    );
    page.on('request', (request) => {
      if (!request.url().startsWith(`${server.url}/`) && !request.url().startsWith('data:'))
        faults.push(`${page.url()} asks for ${request.url()}`);
    });
    await page.setViewport(viewport);
    await open(page, path);
    await use(page);
  } finally {
    await context.close();
  }
  assert.deepEqual(faults, []);
}

export const textOf = async (page: Page, selector: string): Promise<string> =>
  (await page.waitForSelector(selector))!.evaluate((element) => element.textContent ?? '');

export const hasFocus = (page: Page, selector: string): Promise<boolean> =>
  page.evaluate((selector) => document.activeElement!.matches(selector), selector);

/** Presses Tab until the focus is on such an element. Fails if the focus is trapped on the way. */
export async function tabTo(page: Page, selector: string): Promise<void> {
  for (let presses = 0; presses < 200; presses++) {
    await page.keyboard.press('Tab');
    if (await hasFocus(page, selector)) return;
  }
  assert.fail(`Tab does not reach ${selector}`);
}

export async function pressWith(
  page: Page,
  modifier: 'Shift' | 'Control' | 'Meta',
  key: 'Tab' | 'a',
): Promise<void> {
  await page.keyboard.down(modifier);
  await page.keyboard.press(key);
  await page.keyboard.up(modifier);
}
