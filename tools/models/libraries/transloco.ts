import { HOLDS_STATE, LONG_LIVED_STREAM, memberKeys, sourceModel, STATE_STREAM } from '../library';
import type { Library } from '../library';

const LOAD_ERROR = 'TranslationLoadError';

const TRANSLOCO: Library = {
  package: '@jsverse/transloco',
  versions: [7, 8],
  hasStreams: true,
  models: {
    'TranslocoService.langChanges$': STATE_STREAM,
    'TranslocoService.events$': LONG_LIVED_STREAM,
    'TranslocoService.load': sourceModel({ fails: LOAD_ERROR }),
    // These nearly always find the language loaded already. Otherwise they load it, with retries and fallbacks.
    [memberKeys('TranslocoService', 'selectTranslate selectTranslateObject selectTranslation')]: sourceModel({
      ...HOLDS_STATE,
      rarelyFails: LOAD_ERROR,
    }),
  },
};

/** Up to version 6, the package had another name. */
export const TRANSLOCO_LIBRARIES: readonly Library[] = [
  TRANSLOCO,
  { ...TRANSLOCO, package: '@ngneat/transloco', versions: [4, 6] },
];
