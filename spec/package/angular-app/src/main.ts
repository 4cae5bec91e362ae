import { AsyncPipe } from '@angular/common';
import { HttpErrorResponse, provideHttpClient } from '@angular/common/http';
import { Component, inject, provideZonelessChangeDetection, signal } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { provideEffects } from '@ngrx/effects';
import { provideStore } from '@ngrx/store';
import { takeUntilDestroyed, toObservable } from 'rxjs-combine/angular';
import { tapResponse } from 'rxjs-combine/ngrx/operators';
import { select, Store } from 'rxjs-combine/ngrx/store';
import { switchMap } from 'rxjs-combine/rxjs';
import { withMocks } from './mocks';
import { load, seen, UserApi, UserEffects, type State } from './users';

@Component({
  selector: 'app-root',
  imports: [AsyncPipe],
  template: `{{ (seen | async)?.join(', ') }}; {{ status() }}; {{ mocked | async }}`,
})
class App {
  private readonly store = inject<Store<State>>(Store);
  readonly seen = this.store.pipe(select((state) => state.seen));
  readonly status = signal(0);
  readonly mocked = withMocks();

  constructor(api: UserApi) {
    const error = (e: unknown) => this.status.set(e instanceof HttpErrorResponse ? e.status : -1);
    toObservable(signal('missing'))
      .pipe(
        switchMap((id) => api.name(id).pipe(tapResponse({ next() {}, error }))),
        takeUntilDestroyed(),
      )
      .subscribe();
    for (const id of ['missing', 'guest']) this.store.dispatch(load({ id }));
  }
}

bootstrapApplication(App, {
  providers: [
    provideZonelessChangeDetection(),
    provideHttpClient(),
    provideStore({ seen }),
    provideEffects(UserEffects),
  ],
});
