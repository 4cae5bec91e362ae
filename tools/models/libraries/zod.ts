import { THROWS_ON_BAD_DATA } from '../model';
import type { Library } from '../model';

export const ZOD: Library = {
  package: 'zod',
  versions: 'all',
  models: { 'parse *.parse': THROWS_ON_BAD_DATA },
};
