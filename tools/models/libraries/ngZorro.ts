// NG-ZORRO. Its `@Output()` members are EventEmitters, and need no model.
import { streamModel } from '../library';
import type { Library } from '../library';

export const NG_ZORRO: Library = {
  package: 'ng-zorro-antd',
  versions: [15, 22],
  models: {
    // A reference that a service has returned is to one modal or drawer, which opens and closes once.
    'NzModalRef.afterClose NzDrawerRef.afterOpen NzDrawerRef.afterClose': streamModel(),
  },
};
