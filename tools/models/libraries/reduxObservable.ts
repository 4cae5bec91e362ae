import { LONG_LIVED_STREAM, PASS_THROUGH_OPERATOR } from '../library';
import type { Library } from '../library';

export const REDUX_OBSERVABLE: Library = {
  package: 'redux-observable',
  versions: [1, 2],
  hasStreams: true,
  models: {
    'StateObservable ActionsObservable': LONG_LIVED_STREAM,
    ofType: PASS_THROUGH_OPERATOR,
    'Epic combineEpics action$ actions$': { kind: 'role', role: 'epic' },
  },
};
