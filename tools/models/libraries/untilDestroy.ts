import { FORWARDING_OPERATOR } from '../model';
import type { Library } from '../model';

export const UNTIL_DESTROY: Library = {
  package: '@ngneat/until-destroy',
  versions: [9, 10],
  hasStreams: true,
  models: { untilDestroyed: FORWARDING_OPERATOR },
};
