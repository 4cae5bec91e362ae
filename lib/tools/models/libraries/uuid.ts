import type { Library } from '../model';

export const UUID: Library = { package: 'uuid', nonThrowing: ['v4 v7'] };
