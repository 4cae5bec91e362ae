import { LONG_LIVED_STREAM } from '../model';
import type { Library } from '../model';

export const OBSERVABLE_STORE: Library = {
  package: '@codewithdan/observable-store',
  versions: [2, 3],
  hasStreams: true,
  models: { '*.stateChanged *.globalStateChanged *.stateWithPropertyChanges': LONG_LIVED_STREAM },
};
