import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { test } from 'node:test';
import { browse, hasFocus, open, PHONE, SITE, tabTo, textOf } from './browse.mjs';

const HITS = '[data-type^="const hits:"]';
const HITS_TYPE = 'const hits: Publisher<string[], Offline | SignedOut>';

const pages = readdirSync(SITE, { recursive: true, encoding: 'utf8' }).filter((name) =>
  name.endsWith('.html'),
);

test('search finds mapError, from the keyboard', () =>
  browse('/', async (page) => {
    await page.keyboard.press('/');
    await page.waitForSelector('#localsearch-input:focus');
    await page.keyboard.type('mapError');
    await page.waitForSelector('.result.selected[href="/docs/reference/failure.html#maperror"]');
    await page.keyboard.press('Enter');
    await page.waitForSelector('h2#maperror');
    await page.waitForFunction(() => {
      const { top } = document.querySelector('#maperror')!.getBoundingClientRect();
      return top >= 0 && top < innerHeight / 2;
    });
  }));

test("search finds the words of a compiler's message, and Escape gives the focus back", () =>
  browse('/', async (page) => {
    await tabTo(page, '#local-search button');
    await page.keyboard.press('Enter');
    await page.waitForSelector('#localsearch-input:focus');
    await page.keyboard.type('UnknownUntilYouUseNarrowFailureOrMapError');
    await page.waitForSelector('.result[href^="/docs/troubleshooting.html"]');
    await page.keyboard.press('Escape');
    await page.waitForSelector('#localsearch-input', { hidden: true });
    await page.waitForSelector('#local-search button:focus');
  }));

test('pointing at a stream shows its failure type', () =>
  browse('/', async (page) => {
    await page.hover(HITS);
    assert.equal(await textOf(page, '#tooltip'), HITS_TYPE);
    await page.hover('h1');
    await page.waitForSelector('#tooltip', { hidden: true });
  }));

test('a tap shows the type too, inside the screen', () =>
  browse(
    '/',
    async (page) => {
      await page.tap(HITS);
      assert.equal(await textOf(page, '#tooltip'), HITS_TYPE);
      assert.ok(await (await page.$('#tooltip'))!.isIntersectingViewport({ threshold: 1 }));
    },
    PHONE,
  ));

test('the keyboard reaches a type, and Escape hides it', () =>
  browse('/', async (page) => {
    await tabTo(page, HITS);
    assert.equal(await textOf(page, '#tooltip'), HITS_TYPE);
    await page.keyboard.press('Escape');
    assert.equal(await page.$('#tooltip'), null);
    assert.ok(await hasFocus(page, HITS));
  }));

test('the keyboard leads from the home page through the sidebar into the reference', () =>
  browse('/', async (page) => {
    await tabTo(page, '.VPHero a[href="/docs/start.html"]');
    await page.keyboard.press('Enter');
    await tabTo(page, '.VPSidebar a[href="/docs/reference/README.html"]');
    await page.keyboard.press('Enter');
    await page.waitForSelector('h1#reference');
    await tabTo(page, '.VPSidebar a[href="/docs/reference/failure.html"]');
    await page.keyboard.press('Enter');
    await page.waitForSelector('h1#failure');
  }));

test("the keyboard opens and closes a phone's menu", () =>
  browse(
    '/docs/start.html',
    async (page) => {
      await tabTo(page, '.VPLocalNav .menu');
      await page.keyboard.press('Enter');
      await tabTo(page, '.VPSidebar.open a[href="/docs/testing.html"]');
      await page.keyboard.press('Escape');
      await page.waitForSelector('.VPSidebar:not(.open)');
    },
    PHONE,
  ));

test('a link to an example shows that file', () =>
  browse('/README.html', async (page) => {
    await page.click('.vp-doc a[href^="/examples"]');
    await page.waitForSelector('h1[id^="examples"]');
    await open(page, '/examples/quick-start.ts.html');
    const source = readFileSync('examples/quick-start.ts', 'utf8');
    assert.equal(await textOf(page, '.vp-doc pre'), source.trimEnd());
  }));

test('every page loads, fits a phone, and has a hover for each type that it states', () =>
  browse(
    '/',
    async (page) => {
      const faults: string[] = [];
      let stated = 0;
      for (const name of pages) {
        await open(page, `/${name}`);
        if (name === 'docs/playground.html') await page.waitForSelector('.playground svg');
        const { overflow, streams } = await page.evaluate(() => ({
          overflow: document.documentElement.scrollWidth - document.documentElement.clientWidth,
          streams: [...document.querySelectorAll('.language-ts pre:has([data-type])')].flatMap((block) =>
            [...block.textContent!.matchAll(/\/\/ (\w+): (\w+)</g)].map(([, variable, type]) => ({
              variable,
              isShown: !!block.querySelector(`[data-type*=" ${variable}: ${type}<"]`),
            })),
          ),
        }));
        if (overflow > 0) faults.push(`${name} is ${overflow}px too wide`);
        for (const { variable, isShown } of streams)
          if (!isShown) faults.push(`${name}: no type for ${variable}`);
        stated += streams.length;
      }
      assert.deepEqual(faults, []);
      assert.ok(stated > 0);
    },
    PHONE,
  ));

test('the reference has every export, and the picture of each that has one', () =>
  browse('/', async (page) => {
    const sections: { name: string; pictures: number }[] = [];
    for (const name of pages.filter((path) => path.startsWith('docs/reference/'))) {
      await open(page, `/${name}`);
      const found = await page.$$eval('.vp-doc :is(h2, h3, img)', async (elements) => {
        const found: { name: string; pictures: number }[] = [];
        for (const element of elements) {
          if (element instanceof HTMLImageElement) {
            await Object.assign(element, { loading: 'eager' }).decode();
            found.at(-1)!.pictures++;
          } else found.push({ name: element.firstChild!.textContent!.trim(), pictures: 0 });
        }
        return found;
      });
      sections.push(...found);
    }
    const exported = [await import('rxjs-combine'), await import('rxjs-combine/testing')].flatMap(
      Object.keys,
    );
    const drawn = readdirSync('marbles/svg').map((file) => file.split(/[_.]/)[0]);
    const isMissing = (name: string): boolean =>
      !sections.some(
        (section) => section.name === name && section.pictures === drawn.filter((one) => one === name).length,
      );
    assert.deepEqual(exported.filter(isMissing), []);
  }));
