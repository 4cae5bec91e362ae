import { THROWS_ON_BAD_DATA } from '../model';
import type { Library } from '../model';

export const VALIBOT: Library = {
  package: 'valibot',
  versions: 'all',
  models: { 'parse assert': THROWS_ON_BAD_DATA },
};
