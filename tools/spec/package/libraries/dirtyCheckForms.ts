import { FormControl } from '@angular/forms';
import { dirtyCheck } from '@ngneat/dirty-check-forms';
import { of } from 'rxjs';
import { assertUnhandled, http, tryStream } from './trials.js';

const control = new FormControl(0);
await tryStream(
  'dirtyCheck',
  () => dirtyCheck(control, of(0), { debounce: 0 }),
  (n) => control.setValue(n),
);
await assertUnhandled(() => dirtyCheck(control, http.get('/'), { useBeforeunloadEvent: false }).subscribe()); // unhandled
