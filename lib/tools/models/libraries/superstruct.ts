import { THROWS_ON_BAD_DATA } from '../model';
import type { Library } from '../model';

export const SUPERSTRUCT: Library = {
  package: 'superstruct',
  models: { 'assert create mask': THROWS_ON_BAD_DATA },
};
