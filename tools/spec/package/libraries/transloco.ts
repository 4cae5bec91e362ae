import { provideTransloco, TRANSLOCO_LOADER, TranslocoService } from '@jsverse/transloco';
import { answer, startApp, tryStream } from './trials.js';

const app = await startApp(provideTransloco({ config: { failedRetries: 0 } }), {
  provide: TRANSLOCO_LOADER,
  useValue: { getTranslation: () => answer({ menu: { open: 'Open' } }) },
});
const transloco = app.injector.get(TranslocoService);

let count = 0;
const newLanguage = () => `language${++count}`;
const change = () => transloco.setActiveLang(newLanguage());

await tryStream('TranslocoService.load', () => transloco.load(newLanguage()));
await tryStream('TranslocoService.events$', () => transloco.events$, change);
await tryStream('TranslocoService.langChanges$', () => transloco.langChanges$, change);
await tryStream('TranslocoService.selectTranslate', () => transloco.selectTranslate('menu.open'), change);
await tryStream(
  'TranslocoService.selectTranslateObject',
  () => transloco.selectTranslateObject('menu'),
  change,
);
await tryStream('TranslocoService.selectTranslation', () => transloco.selectTranslation(), change);
