import { EventEmitter } from '@angular/core';
import { untilDestroyed } from '@ngneat/until-destroy';
import { tryStream } from './trials.js';

const owner = { destroy() {} };
const clicks = new EventEmitter<void>();
await tryStream(
  'untilDestroyed',
  () => clicks.pipe(untilDestroyed(owner, 'destroy')),
  () => clicks.emit(),
);
