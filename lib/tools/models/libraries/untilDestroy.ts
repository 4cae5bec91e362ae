import { FORWARDING_OPERATOR } from '../model';
import type { Library } from '../model';

export const UNTIL_DESTROY: Library = {
  package: '@ngneat/until-destroy',
  hasStreams: true,
  models: { untilDestroyed: FORWARDING_OPERATOR },
};
