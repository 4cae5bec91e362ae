import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { inScratch } from '../support/scratch';

const withoutCodeBlocks = (page: string) => readFileSync(page, 'utf8').replace(/^```.*?^```$/gms, '');

/** The anchors that GitHub gives to a page's headings. A repeated heading gets a number. */
function anchorsOf(page: string) {
  const slugs = [...withoutCodeBlocks(page).matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-'),
  );
  return slugs.map((slug, index) => {
    const earlier = slugs.slice(0, index).filter((other) => other === slug).length;
    return earlier ? `${slug}-${earlier}` : slug;
  });
}

function brokenLinksIn(page: string) {
  const links = [...withoutCodeBlocks(page).matchAll(/\]\((?![a-z]+:)([^)\s]+)\)/g)].map(([, link]) => link);
  return links.filter((link) => {
    const [path, anchor] = link.split('#');
    const target = path ? join(dirname(page), path) : page;
    return !existsSync(target) || (anchor !== undefined && !anchorsOf(target).includes(anchor));
  });
}

const manual = readdirSync('docs', { recursive: true, encoding: 'utf8' })
  .filter((name) => name.endsWith('.md'))
  .map((name) => `docs/${name}`);

const BESIDE_CODE = ['bench', 'examples/settings-app', 'spec/conformance', 'tools'].map(
  (folder) => `${folder}/README.md`,
);

it.each(['README.md', 'CONTRIBUTING.md', ...BESIDE_CODE, ...manual])(
  'every relative link in %s leads to a file and a heading that exist',
  (page) => expect(brokenLinksIn(page)).toEqual([]),
);

it('a link to a missing file or heading is noticed', () => {
  const files = {
    'a.md':
      '# A\n[1](b.md#rxjss-ajax) [2](#a) [3](c.md) [4](b.md#code) [5](#b) [6](https://example.com/c.md)',
    'b.md': "## RxJS's `ajax`\n```sh\n# code\n```\n",
  };
  expect(inScratch(files, (folder) => brokenLinksIn(`${folder}/a.md`))).toEqual(['c.md', 'b.md#code', '#b']);
});

it("the README's table lists every page of the manual", () => {
  const table = readFileSync('README.md', 'utf8').split('## Manual')[1];
  const pages = manual.filter((page) => dirname(page) === 'docs');
  expect(pages.filter((page) => !table.includes(`(${page})`))).toEqual([]);
});
