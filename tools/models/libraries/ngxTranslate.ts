import { HOLDS_STATE, LONG_LIVED_STREAM, memberKeys, sourceModel } from '../library';
import type { Library } from '../library';

const LOADER_ERROR = "the translation loader's error";

export const NGX_TRANSLATE: Library = {
  package: '@ngx-translate/core',
  versions: [14, 18],
  hasStreams: true,
  models: {
    [memberKeys('TranslateService', 'onLangChange onFallbackLangChange onTranslationChange')]:
      LONG_LIVED_STREAM,
    [memberKeys('TranslateService', 'use setFallbackLang reloadLang')]: sourceModel({ fails: LOADER_ERROR }),
    // These load nothing themselves. They fail only if they are subscribed to during a load that fails.
    'TranslateService.get': sourceModel({ rarelyFails: LOADER_ERROR }),
    [memberKeys('TranslateService', 'stream getStreamOnTranslationChange')]: sourceModel({
      ...HOLDS_STATE,
      rarelyFails: LOADER_ERROR,
    }),
  },
};
