import { THROWS_ON_BAD_DATA } from '../model';
import type { Library } from '../model';

export const ARKTYPE: Library = {
  package: 'arktype',
  versions: 'all',
  models: { '*.assert': THROWS_ON_BAD_DATA },
};
