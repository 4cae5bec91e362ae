// Angular's component development kit. Its `@Output()` members are EventEmitters, and need no model of their own.
import {
  angularModel,
  LONG_LIVED_SOURCE,
  LONG_LIVED_STREAM,
  memberKeys,
  STATE_SOURCE,
  streamModel,
} from '../library';
import type { Library } from '../library';

export const ANGULAR_CDK: Library = {
  package: '@angular/cdk',
  versions: [15, 22],
  hasStreams: true,
  models: {
    'BreakpointObserver.observe': STATE_SOURCE,
    'FocusMonitor.monitor AutofillMonitor.monitor ContentObserver.observe': LONG_LIVED_SOURCE,
    'SelectionModel.changed ListKeyManager.change ListKeyManager.tabOut': LONG_LIVED_STREAM,

    'ScrollDispatcher.scrolled ScrollDispatcher.ancestorScrolled': LONG_LIVED_SOURCE,
    'CdkScrollable.elementScrolled ViewportRuler.change': LONG_LIVED_SOURCE,
    '*.scrolledIndexChange *.renderedRangeStream *.viewChange': LONG_LIVED_STREAM,

    [memberKeys('OverlayRef', 'attachments detachments backdropClick keydownEvents outsidePointerEvents')]:
      LONG_LIVED_SOURCE,
    'Dialog.afterOpened Dialog.afterAllClosed': LONG_LIVED_STREAM,
    [memberKeys('DialogRef', 'backdropClick keydownEvents outsidePointerEvents')]: LONG_LIVED_STREAM,
    'Dialog.open': angularModel({ opensComponent: true }),
    DIALOG_DATA: angularModel({ providesOption: 'data' }),
    'DialogRef.closed': streamModel(),
  },
};
