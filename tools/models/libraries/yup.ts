import { THROWS_ON_BAD_DATA } from '../model';
import type { Library } from '../model';

export const YUP: Library = {
  package: 'yup',
  versions: 'all',
  models: { '*.validateSync *.cast': THROWS_ON_BAD_DATA },
};
