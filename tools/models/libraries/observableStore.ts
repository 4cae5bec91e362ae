import { LONG_LIVED_STREAM } from '../library';
import type { Library } from '../library';

export const OBSERVABLE_STORE: Library = {
  package: '@codewithdan/observable-store',
  versions: [2, 3],
  hasStreams: true,
  models: { '*.stateChanged *.globalStateChanged *.stateWithPropertyChanges': LONG_LIVED_STREAM },
};
