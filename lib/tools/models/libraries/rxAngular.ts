import type { Library } from '../model';

export const RX_ANGULAR_LIBRARIES: readonly Library[] = [
  { package: '@rx-angular/template', subscribingPipes: ['push'] },
];
