import { LONG_LIVED_SOURCE, memberKeys, PASS_THROUGH_OPERATOR, STATE_SOURCE } from '../library';
import type { Library } from '../library';

export const AKITA: Library = {
  package: '@datorama/akita',
  versions: [7, 8],
  hasStreams: true,
  models: {
    [memberKeys('Query', 'select selectLoading selectError selectHasCache')]: STATE_SOURCE,
    [memberKeys('QueryEntity', 'selectAll selectMany selectEntity selectFirst selectLast selectCount')]:
      STATE_SOURCE,
    [memberKeys('QueryEntity', 'selectActive selectActiveId')]: STATE_SOURCE,
    'QueryEntity.selectEntityAction': LONG_LIVED_SOURCE,
    filterNilValue: PASS_THROUGH_OPERATOR,
  },
};
