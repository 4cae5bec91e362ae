import { THROWS_ON_BAD_DATA } from '../model';
import type { Library } from '../model';

export const SUPERSTRUCT: Library = {
  package: 'superstruct',
  versions: 'all',
  models: { 'assert create mask': THROWS_ON_BAD_DATA },
};
