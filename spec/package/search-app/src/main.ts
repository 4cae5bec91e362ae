// A search box in plain RxJS, with the bug that `check --fix` repairs: one failed request ends it.
import { HttpClient, provideHttpClient, type HttpErrorResponse } from '@angular/common/http';
import { Component, ErrorHandler, inject, provideBrowserGlobalErrorListeners, signal } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { Subject, switchMap, tap } from 'rxjs';

const reported = signal<number[]>([]);

@Component({
  selector: 'app-root',
  template: `
    <input #box (input)="queries.next(box.value)" />
    <p id="spinner">{{ searching() }}</p>
    <p id="result">{{ result() }}</p>
    <p id="reported">{{ reported().join() }}</p>
  `,
})
class App {
  readonly queries = new Subject<string>();
  readonly searching = signal(false);
  readonly result = signal('');
  readonly reported = reported;
  private readonly http = inject(HttpClient);

  constructor() {
    this.queries
      .pipe(
        tap(() => this.searching.set(true)),
        switchMap((query) => this.http.get<string>(`/search/${query}`)),
      )
      .subscribe((result) => {
        this.searching.set(false);
        this.result.set(result);
      });
  }
}

const handleError = ({ status }: HttpErrorResponse) => reported.update((all) => [...all, status]);

bootstrapApplication(App, {
  providers: [
    provideBrowserGlobalErrorListeners(),
    provideHttpClient(),
    { provide: ErrorHandler, useValue: { handleError } },
  ],
});
