import assert from 'node:assert/strict';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { test } from 'node:test';
import type { TestContext } from 'node:test';
import { deadLinksIn } from '../build/deadLinks';
import { sidebarOf } from '../build/sidebar';

function folderWith(t: TestContext, files: Record<string, string>): string {
  const folder = mkdtempSync(join(tmpdir(), 'site-'));
  t.after(() => rmSync(folder, { recursive: true }));
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
  return folder;
}

test('a link to a missing page, heading, picture or folder is dead', (t) => {
  const live = ['/base/', '#top', 'docs/a.html#part', 'https://example.com/b.html'];
  const dead = ['docs/b.html', 'docs/a.html#top', '#part', '/docs/a.html', 'docs'];
  const folder = folderWith(t, {
    'index.html': `<h1 id="top">${[...live, ...dead].map((link) => `<a class="x" href="${link}">`).join('')}`,
    'docs/a.html': '<h2 id="part"><img src="a.svg"><code>&lt;a href="code.html"></code>',
  });
  assert.deepEqual(
    deadLinksIn(folder, '/base/').sort(),
    ['/base/docs/a.html: a.svg', ...dead.map((link) => `/base/index.html: ${link}`)].sort(),
  );
});

test('a page that the sidebar leaves out is an error', (t) => {
  const folder = folderWith(t, { 'a.md': '# A', 'b.md': '# B', 'rules/c.md': '# C' });
  const rules = { folder: 'rules', text: 'Rules' };
  assert.throws(() => sidebarOf(folder, { Group: ['a', rules] }), /Add these pages to .*\/b$/);
  const [{ items }] = sidebarOf(folder, { Group: ['a', 'b', rules] });
  assert.deepEqual(
    items?.map(({ text }) => text),
    ['A', 'B', 'Rules'],
  );
});
