import { LONG_LIVED_SOURCE, memberKeys, PASS_THROUGH_OPERATOR, sourceModel } from '../model';
import type { Library } from '../model';

const STATE = sourceModel({ longLived: true, emitsOn: 'state' });

export const AKITA: Library = {
  package: '@datorama/akita',
  hasStreams: true,
  models: {
    [memberKeys('Query', 'select selectLoading selectError selectHasCache')]: STATE,
    [memberKeys('QueryEntity', 'selectAll selectMany selectEntity selectFirst selectLast selectCount')]:
      STATE,
    [memberKeys('QueryEntity', 'selectActive selectActiveId')]: STATE,
    'QueryEntity.selectEntityAction': LONG_LIVED_SOURCE,
    filterNilValue: PASS_THROUGH_OPERATOR,
  },
};
