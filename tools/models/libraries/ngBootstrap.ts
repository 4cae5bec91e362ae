import { angularModel, memberKeys, streamModel } from '../library';
import type { Library } from '../library';

const EVENTS = 'closed dismissed shown hidden';

export const NG_BOOTSTRAP: Library = {
  package: '@ng-bootstrap/ng-bootstrap',
  versions: [14, 21],
  hasStreams: true,
  models: {
    ngbTypeahead: { kind: 'role', role: 'binding' },
    'NgbModal.open NgbOffcanvas.open': angularModel({ instanceProperty: 'componentInstance' }),
    [`${memberKeys('NgbActiveModal', 'close dismiss')} ${memberKeys('NgbActiveOffcanvas', 'close dismiss')}`]:
      angularModel({ closesDialog: true }),
    [`${memberKeys('NgbModalRef', EVENTS)} ${memberKeys('NgbOffcanvasRef', EVENTS)}`]: streamModel(),
    // The promise rejects whenever the user presses Escape or clicks outside.
    'NgbModalRef.result NgbOffcanvasRef.result': streamModel({ fails: 'a dismissal', returnsAs: 'promise' }),
  },
};
