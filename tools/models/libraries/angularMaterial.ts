// Angular Material. Its `@Output()` members, such as `sortChange` and `page`, are EventEmitters and need no model.
import {
  angularModel,
  LONG_LIVED_SOURCE,
  LONG_LIVED_STREAM,
  memberKeys,
  sourceModel,
  STATE_SOURCE,
  streamModel,
} from '../library';
import type { Library } from '../library';

export const ANGULAR_MATERIAL: Library = {
  package: '@angular/material',
  versions: [15, 22],
  hasStreams: true,
  models: {
    // The service reports every dialog. A reference to one dialog, bottom sheet or snack bar reports that one, once.
    'MatDialog.afterOpened *.afterAllClosed': LONG_LIVED_STREAM,
    [memberKeys('*', 'afterClosed afterOpened beforeClosed afterDismissed onAction')]: sourceModel(),
    'MatDialog.open MatBottomSheet.open MatSnackBar.openFromComponent': angularModel({
      opensComponent: true,
    }),
    'MAT_DIALOG_DATA MAT_BOTTOM_SHEET_DATA MAT_SNACK_BAR_DATA': angularModel({ providesOption: 'data' }),
    'MatDialogRef.close': angularModel({ closesDialog: true }),
    '*.backdropClick *.keydownEvents': LONG_LIVED_SOURCE,

    [memberKeys('*', 'stateChanges changes localeChanges')]: LONG_LIVED_STREAM,
    [memberKeys('*', 'optionSelectionChanges optionSelections panelClosingActions')]: LONG_LIVED_STREAM,
    '*.initialized': streamModel(),
    'MatTableDataSource.connect': STATE_SOURCE,
    'MatIconRegistry.getSvgIconFromUrl MatIconRegistry.getNamedSvgIcon': sourceModel({
      fails: 'an icon that is not found',
    }),
  },
};
