import { THROWS_ON_BAD_DATA } from '../library';
import type { Library } from '../library';

export const ARKTYPE: Library = {
  package: 'arktype',
  versions: 'all',
  models: { '*.assert': THROWS_ON_BAD_DATA },
};
