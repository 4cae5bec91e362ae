import { FORWARDING_OPERATOR } from '../library';
import type { Library } from '../library';

export const UNTIL_DESTROY: Library = {
  package: '@ngneat/until-destroy',
  versions: [9, 10],
  hasStreams: true,
  models: { untilDestroyed: FORWARDING_OPERATOR },
};
