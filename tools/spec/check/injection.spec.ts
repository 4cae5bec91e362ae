// Streams that reach another file through a token or a dialog. The install tests repeat this on the real libraries.
import { describeCases } from './marks';

const resultOf = describeCases(
  {
    'a provided stream is judged by those who inject it': `
      import { FIRST, ALL } from './injected';
      export const providers = [
        { provide: FIRST, useFactory: () => clicks.pipe(switchMap(get)) },
        { provide: ALL, useFactory: () => clicks.pipe(switchMap(get)) }, // error
      ];`,
    'so is the data of a dialog': `
      import { MatDialog } from '@angular/material/dialog';
      import { Confirm, Search } from './dialogs';
      declare const dialog: MatDialog;
      dialog.open(Confirm, { data: { rows: clicks.pipe(switchMap(get)) } });
      dialog.open(Search, { data: { rows: clicks.pipe(switchMap(get)) } }); // error`,
    'a dialog gets the data of its own callers': `
      import { MAT_DIALOG_DATA, MatDialog } from '@angular/material/dialog';
      declare const dialog: MatDialog;
      class Failing { data = ng.inject(MAT_DIALOG_DATA); rows = clicks.pipe(switchMap(() => this.data.load())); } // error
      class Quiet { data = ng.inject(MAT_DIALOG_DATA); rows = clicks.pipe(switchMap(() => this.data.load())); }
      dialog.open(Failing, { data: { load: get } });
      dialog.open(Quiet, { data: { load: safe } });`,
    'the options of a dialog are changed before it opens': `
      import { MAT_DIALOG_DATA, MatDialog } from '@angular/material/dialog';
      declare const dialog: MatDialog;
      class Edit { data = ng.inject(MAT_DIALOG_DATA); rows = clicks.pipe(switchMap(() => this.data.load())); } // error
      const options = { data: { load: safe } };
      if (flag) options.data = { load: get };
      dialog.open(Edit, options);`,
    'a dialog that is also opened in another way': `
      import { MAT_DIALOG_DATA, MatDialog } from '@angular/material/dialog';
      declare const dialog: MatDialog, show: (component: unknown) => void;
      class Shared { data = ng.inject(MAT_DIALOG_DATA); start() { this.data.rows.subscribe(); } }
      dialog.open(Shared, { data: { rows: safe() } });
      show(Shared);`,
  },
  {
    'material.d.ts': `
      declare module '@angular/material/dialog' {
        export const MAT_DIALOG_DATA: import('@angular/core').InjectionToken<any>;
        export class MatDialog { open(component: unknown, options: { data: unknown }): unknown }
      }`,
    'injected.ts': `
      import { inject, InjectionToken } from '@angular/core';
      import { take, type Observable } from 'rxjs';
      export const FIRST = new InjectionToken<Observable<unknown>>(''), ALL = new InjectionToken<Observable<unknown>>('');
      inject(FIRST).pipe(take(1)).subscribe({ error() {} });
      inject(ALL).subscribe({ error() {} });`,
    'dialogs.ts': `
      import { Inject, inject, Injectable } from '@angular/core';
      import { MAT_DIALOG_DATA } from '@angular/material/dialog';
      import { take, type Observable } from 'rxjs';
      type Data = { rows: Observable<unknown> };
      @Injectable()
      export class Confirm { constructor(@Inject(MAT_DIALOG_DATA) data: Data) { data.rows.pipe(take(1)).subscribe({ error() {} }); } }
      export class Search { data = inject<Data>(MAT_DIALOG_DATA); start() { this.data.rows.subscribe({ error() {} }); } }`,
  },
);

it('knows the data of a dialog only if it sees every use of the component', () => {
  const unknownIn = (title) => resultOf(title).streams.map(({ unknown }) => unknown.length);
  expect(unknownIn('a dialog gets the data of its own callers')).toEqual([0, 0]);
  expect(unknownIn('a dialog that is also opened in another way')).toEqual([1]);
});
