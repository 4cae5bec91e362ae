import { provideTranslateService, TranslateLoader, TranslateService } from '@ngx-translate/core';
import { answer, startApp, tryStream } from './trials.js';

const loader = { provide: TranslateLoader, useValue: { getTranslation: () => answer({ hello: 'Hello' }) } };
const app = await startApp(provideTranslateService({ loader }));
const translate = app.injector.get(TranslateService);

let count = 0;
const newLanguage = () => `language${++count}`;
const change = () => translate.use(newLanguage());
const edit = (n: number) => translate.setTranslation(translate.getCurrentLang()!, { hello: `Hello ${n}` });

await tryStream('TranslateService.use', () => translate.use(newLanguage()));
await tryStream('TranslateService.reloadLang', () => translate.reloadLang(newLanguage()));
await tryStream('TranslateService.onLangChange', () => translate.onLangChange, change);
await tryStream('TranslateService.onTranslationChange', () => translate.onTranslationChange, edit);
await tryStream('TranslateService.get', () => (change(), translate.get('hello')), change);
await tryStream('TranslateService.stream', () => (change(), translate.stream('hello')), change);
await tryStream(
  'TranslateService.getStreamOnTranslationChange',
  () => (change(), translate.getStreamOnTranslationChange('hello')),
  edit,
);
await tryStream('TranslateService.setFallbackLang', () => translate.setFallbackLang(newLanguage()));
await tryStream(
  'TranslateService.onFallbackLangChange',
  () => translate.onFallbackLangChange,
  () => translate.setFallbackLang(newLanguage()),
);
