import { THROWS_ON_BAD_DATA } from '../model';
import type { Library } from '../model';

export const JOI: Library = {
  package: 'joi',
  versions: 'all',
  models: { '*.attempt *.assert': THROWS_ON_BAD_DATA },
};
