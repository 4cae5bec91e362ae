import { readdirSync, readFileSync } from 'node:fs';
import type { DefaultTheme } from 'vitepress';

/** Pages of the manual without their `.md`, and folders with the title of their list. */
type Entry = string | { readonly folder: string; readonly text: string };

const GROUPS: Readonly<Record<string, readonly Entry[]>> = {
  Start: ['start', 'which-operator', 'playground', 'troubleshooting'],
  Guide: ['failures', 'handling', 'rxjs', 'async', 'backpressure', 'testing', 'http', 'angular', 'recipes'],
  Tools: [
    ...['adopting', 'check', 'fix', 'ci', 'configuration', 'libraries', 'projects', 'migrate', 'eslint'],
    { folder: 'rules', text: 'Rules' },
  ],
  Reference: [
    { folder: 'reference', text: 'Every export' },
    'combine',
    'performance',
    'accuracy',
    'architecture',
  ],
};

/** The pages in a folder and below it, without their `.md`. */
const pagesIn = (folder: string): string[] =>
  readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.md'))
    .map((name) => `${folder}/${name.replaceAll('\\', '/').slice(0, -'.md'.length)}`)
    .sort();

/** A page is listed under its first heading. */
function itemOf(page: string): DefaultTheme.SidebarItem {
  const title = /^# (.*)/m.exec(readFileSync(`${page}.md`, 'utf8'))?.[1];
  if (!title) throw new Error(`${page}.md has no title`);
  return { text: title.replace(/`(.*?)`/g, '<code>$1</code>'), link: `/${page}` };
}

/** The sidebar of the manual in `root`. Throws if it would leave out a page. */
export function sidebarOf(root: string, groups = GROUPS): DefaultTheme.SidebarItem[] {
  const unlisted = new Set(pagesIn(root));
  const list = (page: string): DefaultTheme.SidebarItem => (unlisted.delete(page), itemOf(page));
  const sidebar = Object.entries(groups).map(([text, entries]) => ({
    text,
    items: entries.map((entry) => {
      if (typeof entry === 'string') return list(`${root}/${entry}`);
      const index = `${root}/${entry.folder}/README`;
      const pages = pagesIn(`${root}/${entry.folder}`);
      return {
        ...(pages.includes(index) && list(index)),
        text: entry.text,
        collapsed: true,
        items: pages.filter((page) => page !== index).map(list),
      };
    }),
  }));
  if (unlisted.size > 0)
    throw new Error(`Add these pages to site/build/sidebar.ts: ${[...unlisted].join(', ')}`);
  return sidebar;
}
