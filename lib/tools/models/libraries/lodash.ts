import type { Library } from '../model';

export const LODASH_LIBRARIES: readonly Library[] = [
  { package: 'lodash', nonThrowing: ['*'] },
  { package: 'lodash-es', nonThrowing: ['*'] },
];
