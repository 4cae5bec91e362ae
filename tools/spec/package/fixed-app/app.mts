// One stream for each library whose streams `check --fix` may edit, and a form that it must not uncover.
import { AsyncPipe } from '@angular/common';
import { HttpClient } from '@angular/common/http';
import { Component, inject, Injectable, signal } from '@angular/core';
import { FormGroup, ReactiveFormsModule } from '@angular/forms';
import { ComponentStore } from '@ngrx/component-store';
import { Actions, createEffect, ofType } from '@ngrx/effects';
import { rxMethod } from '@ngrx/signals/rxjs-interop';
import { pipe, Subject, switchMap, tap } from 'rxjs';
import type { Observable } from 'rxjs';

export const queries = new Subject<string>();
export const served: string[] = [];

@Injectable({ providedIn: 'root' })
export class Api {
  private readonly http = inject(HttpClient);
  origin = '';

  find(query: string): Observable<string> {
    return this.http.get<string>(`${this.origin}/${query}`);
  }
}

@Component({ selector: 'app-root', imports: [AsyncPipe], template: '{{ rows | async }}' })
export class Piped {
  private readonly api = inject(Api);
  readonly rows = queries.pipe(
    switchMap((query) => this.api.find(query)),
    tap((row) => served.push(row)),
  );
}

@Injectable()
export class Effects {
  private readonly api = inject(Api);
  private readonly actions = inject<Actions<{ type: 'find'; query: string }>>(Actions);
  readonly find = createEffect(
    () =>
      this.actions.pipe(
        ofType('find'),
        switchMap(({ query }) => this.api.find(query)),
        tap((row) => served.push(row)),
      ),
    { dispatch: false },
  );
}

@Injectable()
export class LocalStore extends ComponentStore<object> {
  private readonly api = inject(Api);
  readonly find = this.effect((texts: Observable<string>) =>
    texts.pipe(
      switchMap((query) => this.api.find(query)),
      tap((row) => served.push(row)),
    ),
  );
}

@Injectable()
export class Methods {
  private readonly api = inject(Api);
  readonly find = rxMethod<string>(
    pipe(
      switchMap((query) => this.api.find(query)),
      tap((row) => served.push(row)),
    ),
  );
}

@Component({
  selector: 'app-root',
  imports: [ReactiveFormsModule],
  template: '@if (loading()) { Loading } @else { <form [formGroup]="form"></form> }',
})
export class Editor {
  private readonly api = inject(Api);
  readonly loading = signal(true);
  form!: FormGroup;

  open(query: string): void {
    this.api.find(query).subscribe(() => {
      this.form = new FormGroup({});
      this.loading.set(false);
    });
  }
}
