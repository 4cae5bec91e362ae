import { inject, Injectable } from '@angular/core';
import { createEffect } from '@ngrx/effects';
import { createAction, createReducer, on, props, type Action } from '@ngrx/store';
import type { Publisher } from 'rxjs-combine';
import { HttpClient } from 'rxjs-combine/angular';
import { Actions, ofType } from 'rxjs-combine/ngrx/effects';
import { concatLatestFrom } from 'rxjs-combine/ngrx/operators';
import { Store } from 'rxjs-combine/ngrx/store';
import { catchError, concatMap, map, of } from 'rxjs-combine/rxjs';

export interface State {
  seen: string[];
}

export const load = createAction('load', props<{ id: string }>());
export const loaded = createAction('loaded', props<{ text: string }>());
export const seen = createReducer<string[]>(
  [],
  on(loaded, (all, { text }) => [...all, text]),
);

@Injectable({ providedIn: 'root' })
export class UserApi {
  constructor(private readonly http: HttpClient) {}

  name(id: string) {
    return this.http.get<{ name: string }>(`/users/${id}`).pipe(map(({ name }) => name));
  }
}

@Injectable()
export class UserEffects {
  private readonly api = inject(UserApi);
  readonly load;

  constructor(actions: Actions, store: Store<State>) {
    this.load = createEffect((): Publisher<Action, never> =>
      actions.pipe(
        ofType(load),
        concatLatestFrom(() => store.select('seen')),
        concatMap(([{ id }, all]) =>
          this.api.name(id).pipe(
            map((name) => loaded({ text: `${name} after ${all.length}` })),
            catchError(() => of(loaded({ text: `no ${id}` }))),
          ),
        ),
      ),
    );
  }
}
