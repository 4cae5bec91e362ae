import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';

const ORIGIN = 'https://site.invalid';

/** The values of an attribute. Text and code cannot be mistaken for one, because their `<` is escaped. */
const attributesIn = (html: string, name: string): string[] =>
  [...html.matchAll(new RegExp(`<\\w+(?: [\\w-]+(?:="[^"]*")?)*? (?:${name})="([^"]*)"`, 'g'))].map(
    ([, value]) => value,
  );

/** The links and pictures in the built site that lead to no file in it, or to no element of a page. */
export function deadLinksIn(folder: string, base = '/'): string[] {
  const files = readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((file) =>
    statSync(join(folder, file)).isFile(),
  );
  const pathOf = (file: string): string => base + file.replaceAll('\\', '/');
  const pages = files
    .filter((file) => file.endsWith('.html'))
    .map((file) => ({ path: pathOf(file), html: readFileSync(join(folder, file), 'utf8') }));
  const targets = new Set([
    ...files.map(pathOf),
    ...pages.flatMap(({ path, html }) => attributesIn(html, 'id').map((id) => `${path}#${id}`)),
  ]);

  return pages.flatMap(({ path, html }) =>
    [...new Set(attributesIn(html, 'href|src'))]
      .filter((link) => {
        const { origin, pathname, hash } = new URL(link, ORIGIN + path);
        return origin === ORIGIN && !targets.has(decodeURI(pathname.replace(/\/$/, '/index.html') + hash));
      })
      .map((link) => `${path}: ${link}`),
  );
}
