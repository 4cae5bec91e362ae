import type { Library } from '../model';

export const DATE_FNS: Library = { package: 'date-fns', nonThrowing: ['*'] };
