import { THROWS_ON_BAD_DATA } from '../library';
import type { Library } from '../library';

export const VALIBOT: Library = {
  package: 'valibot',
  versions: 'all',
  models: { 'parse assert': THROWS_ON_BAD_DATA },
};
