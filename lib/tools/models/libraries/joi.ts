import { THROWS_ON_BAD_DATA } from '../model';
import type { Library } from '../model';

export const JOI: Library = { package: 'joi', models: { '*.attempt *.assert': THROWS_ON_BAD_DATA } };
