import type { Theme } from 'vitepress';
import DefaultTheme from 'vitepress/theme-without-fonts';
import { defineAsyncComponent } from 'vue';
import { returnFocusAfterSearch } from './searchFocus';
import { showTooltips } from './tooltip';
import './style.css';

export default {
  extends: DefaultTheme,
  enhanceApp({ app }) {
    app.component(
      'Playground',
      defineAsyncComponent(() => import('../../playground/Playground')),
    );
    if (import.meta.env.SSR) return;
    showTooltips();
    returnFocusAfterSearch();
  },
} satisfies Theme;
