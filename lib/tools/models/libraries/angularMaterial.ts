import { sourceModel } from '../model';
import type { Library } from '../model';

export const ANGULAR_MATERIAL: Library = {
  package: '@angular/material',
  hasStreams: true,
  models: { '*.afterClosed *.afterOpened *.beforeClosed *.afterDismissed *.onAction': sourceModel() },
};
