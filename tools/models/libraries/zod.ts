import { THROWS_ON_BAD_DATA } from '../library';
import type { Library } from '../library';

export const ZOD: Library = {
  package: 'zod',
  versions: 'all',
  models: { 'parse *.parse': THROWS_ON_BAD_DATA },
};
