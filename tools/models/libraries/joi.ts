import { THROWS_ON_BAD_DATA } from '../library';
import type { Library } from '../library';

export const JOI: Library = {
  package: 'joi',
  versions: 'all',
  models: { '*.attempt *.assert': THROWS_ON_BAD_DATA },
};
