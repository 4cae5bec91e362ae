import type { Library } from '../model';

export const NG_BOOTSTRAP: Library = {
  package: '@ng-bootstrap/ng-bootstrap',
  hasStreams: true,
  models: { ngbTypeahead: { kind: 'role', role: 'binding' } },
};
