// Plain RxJS, with a bug that `npm start` finds: after one failed request, the form is never saved again.
import { debounceTime, fromEvent, switchMap } from 'rxjs';
import type { Api } from './api';

export function openSettings(api: Api, field: HTMLInputElement, status: HTMLElement): void {
  const edits = fromEvent(field, 'input').pipe(debounceTime(300));

  api.load().subscribe((signature) => (field.value = signature));

  edits.pipe(switchMap(() => api.suggest(field.value))).subscribe(([first]) => (field.title = first ?? ''));

  edits.pipe(switchMap(() => api.save(field.value))).subscribe({
    next: () => (status.textContent = 'Saved'),
    error: () => (status.textContent = 'Could not save'),
  });
}
