import { THROWS_ON_BAD_DATA } from '../library';
import type { Library } from '../library';

export const YUP: Library = {
  package: 'yup',
  versions: 'all',
  models: { '*.validateSync *.cast': THROWS_ON_BAD_DATA },
};
