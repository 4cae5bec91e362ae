import { LONG_LIVED_SOURCE, LONG_LIVED_STREAM } from '../model';
import type { Library } from '../model';

export const ANGULAR_CDK: Library = {
  package: '@angular/cdk',
  hasStreams: true,
  models: {
    'BreakpointObserver.observe FocusMonitor.monitor': LONG_LIVED_SOURCE,
    'SelectionModel.changed': LONG_LIVED_STREAM,
  },
};
