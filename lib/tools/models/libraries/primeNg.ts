// PrimeNG. Its `@Output()` members are EventEmitters, and need no model.
import { streamModel } from '../model';
import type { Library } from '../model';

export const PRIME_NG: Library = {
  package: 'primeng',
  models: {
    // These do not complete at once, but a dialog is closed only one time.
    'DynamicDialogRef.onClose DynamicDialogRef.onDestroy': streamModel(),
  },
};
