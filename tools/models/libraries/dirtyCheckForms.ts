import { HOLDS_STATE, sourceModel } from '../library';
import type { Library } from '../library';

export const DIRTY_CHECK_FORMS: Library = {
  package: '@ngneat/dirty-check-forms',
  versions: [3, 3],
  hasStreams: true,
  models: { dirtyCheck: sourceModel({ ...HOLDS_STATE, watches: [1] }) },
};
