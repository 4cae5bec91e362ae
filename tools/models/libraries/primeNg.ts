// PrimeNG. Its `@Output()` members are EventEmitters, and need no model.
import { streamModel } from '../library';
import type { Library } from '../library';

export const PRIME_NG: Library = {
  package: 'primeng',
  versions: [15, 22],
  models: {
    // A dialog is closed only once, so each of these emits one value, although it does not complete right after that.
    'DynamicDialogRef.onClose DynamicDialogRef.onDestroy': streamModel(),
  },
};
