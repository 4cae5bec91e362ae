import { EventEmitter } from '@angular/core';
import { hide, tag } from 'rxjs-spy/operators';
import { merge } from 'rxjs';
import { http, tryStream } from './trials.js';

const clicks = new EventEmitter<void>();
const source = () => merge(clicks, http.get('/'));
await tryStream(
  'tag',
  () => source().pipe(tag('rows')),
  () => clicks.emit(),
);
await tryStream(
  'hide',
  () => source().pipe(hide()),
  () => clicks.emit(),
);
