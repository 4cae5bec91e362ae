// The site has the layout of the repository, so that the manual's relative links work in both. Like the other
// scripts, it is run from the repository's root.
import { readdirSync, readFileSync } from 'node:fs';
import { defineConfig } from 'vitepress';
import { deadLinksIn } from '../build/deadLinks';
import { hoverTransformer, withHovers } from '../build/hovers';
import { asOnGitHub, slugify, withPictures, withPlayground } from '../build/markdown';
import { isPage, withFileLinks } from '../build/pages';
import { renderForSearch } from '../build/search';
import { sidebarOf } from '../build/sidebar';

const { name, description } = JSON.parse(readFileSync('package.json', 'utf8')) as Record<string, string>;

export default defineConfig({
  title: name,
  description,
  lang: 'en',
  srcDir: '..',
  srcExclude: readdirSync('.')
    .filter((entry) => entry !== 'docs' && entry !== 'site' && !isPage(entry))
    .flatMap((entry) => [entry, `${entry}/**`]),
  rewrites: (page) => page.replace(/^site\/pages\//, ''),
  outDir: 'dist',
  metaChunk: true,
  transformHead: ({ siteData }) => [['link', { rel: 'icon', href: `${siteData.base}logo.svg` }]],

  markdown: {
    theme: { light: 'github-light-default', dark: 'github-dark-default' },
    anchor: { slugify },
    attrs: { disable: true },
    codeTransformers: [hoverTransformer],
    config: (md) =>
      md.use(asOnGitHub).use(withFileLinks).use(withPictures).use(withPlayground).use(withHovers),
  },

  // VitePress's own check sees neither anchors nor the links of the theme, so the built pages are checked instead.
  ignoreDeadLinks: true,
  buildEnd({ outDir, site }) {
    const dead = deadLinksIn(outDir, site.base);
    if (dead.length > 0) throw new Error(`These links are dead:\n${dead.join('\n')}`);
  },

  themeConfig: {
    logo: { src: '/logo.svg', alt: '' },
    nav: [
      { text: 'Start', link: '/docs/start' },
      { text: 'Guide', link: '/docs/failures' },
      { text: 'Tools', link: '/docs/adopting' },
      { text: 'Reference', link: '/docs/reference/README' },
      { text: 'Playground', link: '/docs/playground' },
    ],
    sidebar: sidebarOf('docs'),
    outline: [2, 3],
    search: { provider: 'local', options: { detailedView: true, _render: renderForSearch } },
  },

  vite: {
    publicDir: 'site/public',
    build: { assetsInlineLimit: 0 },
    // Vite does not look into a worker, and would reload the page when it first met these.
    optimizeDeps: { include: ['rxjs', 'rxjs/testing', 'sucrase'] },
  },
});
