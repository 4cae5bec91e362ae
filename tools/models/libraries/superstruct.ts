import { THROWS_ON_BAD_DATA } from '../library';
import type { Library } from '../library';

export const SUPERSTRUCT: Library = {
  package: 'superstruct',
  versions: 'all',
  models: { 'assert create mask': THROWS_ON_BAD_DATA },
};
