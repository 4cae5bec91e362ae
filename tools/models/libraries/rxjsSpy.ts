import { FORWARDING_OPERATOR } from '../library';
import type { Library } from '../library';

export const RXJS_SPY: Library = {
  package: 'rxjs-spy',
  versions: [8, 8],
  models: { 'tag hide': FORWARDING_OPERATOR },
};
