import type { DefaultTheme } from 'vitepress';

/** Renders a page for the search index, which needs the words of its code but neither colours nor hovers. */
export const renderForSearch: DefaultTheme.LocalSearchOptions['_render'] = (source, env, md) => {
  const tokens = md.parse(source, env).filter(({ type }) => type !== 'html_block');
  for (const token of tokens) if (token.type === 'fence') token.type = 'code_block';
  return md.renderer.render(tokens, md.options, env);
};
