import { PASS_THROUGH_OPERATOR } from '../model';
import type { Library } from '../model';

export const UNTIL_DESTROY: Library = {
  package: '@ngneat/until-destroy',
  hasStreams: true,
  models: { untilDestroyed: PASS_THROUGH_OPERATOR },
};
