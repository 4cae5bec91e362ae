import assert from 'node:assert/strict';
import { test } from 'node:test';
import type { Page } from 'puppeteer-core';
import { browse, hasFocus, open, pressWith, tabTo, textOf } from './browse.mjs';

const PATH = '/docs/playground.html';
const DOUBLED = `import { map } from 'rxjs-combine/rxjs';
export const numbers = cold('-a-b|', { a: 1, b: 2 });
export const doubled = numbers.pipe(map((n: number): number => n * 2));`;

/** Waits for the run to end. The labels are the texts in the picture. */
async function outcomeOn(page: Page): Promise<{ message: string; labels: string }> {
  await page.waitForSelector('.playground[data-running="false"]');
  const labels = await page.$$eval('.playground svg text', (texts) => texts.map((text) => text.textContent));
  return { message: await textOf(page, '.playground .message'), labels: labels.join(' ') };
}

async function enter(page: Page, code: string): ReturnType<typeof outcomeOn> {
  await outcomeOn(page);
  await page.focus('.cm-content');
  await pressWith(page, process.platform === 'darwin' ? 'Meta' : 'Control', 'a');
  await page.keyboard.sendCharacter(code);
  await page.waitForFunction(
    (code) => [...document.querySelectorAll('.cm-line')].map((line) => line.textContent).join('\n') === code,
    {},
    code,
  );
  return outcomeOn(page);
}

const codeOn = (page: Page): Promise<string> =>
  page.$$eval('.cm-line', (lines) => lines.map((line) => line.textContent).join('\n'));

test('each example draws what it teaches', () =>
  browse(PATH, async (page) => {
    await outcomeOn(page);
    const outcomes = [];
    for (const button of await page.$$('.playground button[aria-pressed]')) {
      await button.click();
      outcomes.push(await outcomeOn(page));
    }
    assert.deepEqual(
      outcomes,
      [
        "queries a b c unhandled 'a!' Offline handled 'a!' 'cached' 'c!'",
        "request 1 'offline' atOnce 1 1 'offline' patient 1 1 1 0",
        "ids a b c status 'loading' 'success' 'loading' 'failure' 'loading' 'success'",
        "ids a b c merged 'B' 'A' 'C' switched 'B' 'C'",
      ].map((labels) => ({ message: '', labels })),
    );
  }));

test('an edit of a diagram or of the pipe changes the picture', () =>
  browse(PATH, async (page) => {
    assert.deepEqual(await enter(page, DOUBLED), { message: '', labels: 'numbers 1 2 doubled 2 4' });
    assert.equal(
      (await enter(page, DOUBLED.replace('-a-b|', 'b-b-a'))).labels,
      'numbers 2 2 1 doubled 4 4 2',
    );
    assert.equal((await enter(page, DOUBLED.replace('* 2', '* 5'))).labels, 'numbers 1 2 doubled 5 10');
  }));

const MISTAKES: Readonly<Record<string, [code: string, message: RegExp]>> = {
  'a syntax error': ['// one\nexport const a = (;', /^Line 2: SyntaxError: Unexpected token/],
  'an endless loop': ['while (true) {}', /^The code was stopped after 3 seconds/],
  'a wrong diagram': ["\nexport const a = cold('-^a');", /^Line 2: TypeError: cold: .*without \^/],
  'a missing import': ['export const a = of(1);', /of is not defined\. Import it from 'rxjs-combine\/rxjs'/],
  'a misspelt import': ["import { off } from 'rxjs';\noff(1);", /^Line 2: 'rxjs' has no export named off/],
  'another package': ["import { x } from 'lodash';\nx();", /'lodash' is not available here/],
  'no export': ["const a = hot('a');", /^There is nothing to draw/],
  'an export that is no stream': ['export const a = 1;', /^a is exported, but it is not a stream/],
  'too many values': ["import { range } from 'rxjs';\nexport const a = range(0, 5000);", /too many values/],
};

test('a mistake gives a message, and keeps the text, the last picture and the page', (t) =>
  browse(PATH, async (page) => {
    for (const [title, [code, expected]] of Object.entries(MISTAKES)) {
      await t.test(title, async () => {
        assert.deepEqual(await enter(page, DOUBLED), { message: '', labels: 'numbers 1 2 doubled 2 4' });
        const { message, labels } = await enter(page, code);
        assert.match(message, expected);
        assert.equal(labels, 'numbers 1 2 doubled 2 4');
        assert.equal(await codeOn(page), code);
      });
    }
    assert.equal((await enter(page, DOUBLED)).message, '');
  }));

test('a Defect is drawn, and the message says where it was thrown', () =>
  browse(PATH, async (page) => {
    const { message, labels } = await enter(page, DOUBLED.replace('n * 2', 'n.no.such'));
    assert.match(message, /^doubled ends in a Defect.*\nLine 3: TypeError/);
    assert.match(labels, /^numbers 1 2 doubled .*Defect/);
  }));

test('an edit outlasts a reload, until Reset', () =>
  browse(PATH, async (page) => {
    const example = await outcomeOn(page);
    const edited = await enter(page, DOUBLED);
    await open(page, PATH);
    assert.deepEqual(await outcomeOn(page), edited);
    await page.click('.playground .reset');
    assert.deepEqual(await outcomeOn(page), example);
    await open(page, PATH);
    assert.deepEqual(await outcomeOn(page), example);
  }));

test('the keyboard chooses an example, edits it, and leaves the editor in both directions', () =>
  browse(PATH, async (page) => {
    await outcomeOn(page);
    await tabTo(page, '.playground button[aria-pressed="false"]');
    await page.keyboard.press('Enter');
    await tabTo(page, '.cm-content');
    await page.keyboard.type("export const typed = hot('x/');");
    assert.match((await outcomeOn(page)).labels, /^typed x .*request/);

    await page.keyboard.press('Tab');
    assert.ok(await hasFocus(page, '.playground summary'));
    await pressWith(page, 'Shift', 'Tab');
    assert.ok(await hasFocus(page, '.cm-content'));
    await pressWith(page, 'Shift', 'Tab');
    assert.ok(await hasFocus(page, '.playground .reset'));
  }));
