import { FORWARDING_OPERATOR } from '../model';
import type { Library } from '../model';

export const RXJS_SPY: Library = {
  package: 'rxjs-spy',
  versions: [8, 8],
  models: { 'tag hide': FORWARDING_OPERATOR },
};
