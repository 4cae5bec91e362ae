import { HttpClient } from '@angular/common/http';
import { Component, EventEmitter, inject, ViewChild } from '@angular/core';
import {
  MatAutocomplete,
  MatAutocompleteModule,
  MatAutocompleteTrigger,
} from '@angular/material/autocomplete';
import { MAT_BOTTOM_SHEET_DATA, MatBottomSheet } from '@angular/material/bottom-sheet';
import { DateAdapter, MATERIAL_ANIMATIONS, provideNativeDateAdapter } from '@angular/material/core';
import { MAT_DIALOG_DATA, MatDialog, MatDialogRef } from '@angular/material/dialog';
import { MatIconRegistry } from '@angular/material/icon';
import { MatPaginator, MatPaginatorIntl } from '@angular/material/paginator';
import { MatSelect, MatSelectModule } from '@angular/material/select';
import { MAT_SNACK_BAR_DATA, MatSnackBar } from '@angular/material/snack-bar';
import { MatTableDataSource } from '@angular/material/table';
import { DomSanitizer } from '@angular/platform-browser';
import { switchMap } from 'rxjs';
import type { Observable } from 'rxjs';
import {
  assertFatal,
  assertUnhandled,
  http,
  press,
  scenario,
  settle,
  show,
  startApp,
  tryStream,
} from './trials.js';

@Component({ template: '' })
class Empty {}

@Component({
  imports: [MatAutocompleteModule, MatPaginator, MatSelectModule],
  template: `
    <mat-select><mat-option [value]="0" /><mat-option [value]="1" /></mat-select>
    <input [matAutocomplete]="list" />
    <mat-autocomplete #list><mat-option [value]="0" /><mat-option [value]="1" /></mat-autocomplete>
    <mat-paginator hidePageSize />
  `,
})
class Fields {
  @ViewChild(MatSelect) select!: MatSelect;
  @ViewChild(MatAutocomplete) autocomplete!: MatAutocomplete;
  @ViewChild(MatAutocompleteTrigger) trigger!: MatAutocompleteTrigger;
  @ViewChild(MatPaginator) paginator!: MatPaginator;
}

const app = await startApp(
  provideNativeDateAdapter(),
  { provide: MATERIAL_ANIMATIONS, useValue: { animationsDisabled: true } },
  { provide: HttpClient, useValue: http },
);

const dialog = app.injector.get(MatDialog);
const open = () => dialog.open(Empty, { disableClose: true });
const closeAll = () => dialog.closeAll();
const opened = open();
await tryStream(
  'MatDialogRef.backdropClick',
  () => opened.backdropClick(),
  () => document.querySelector<HTMLElement>('.cdk-overlay-backdrop')!.click(),
);
await tryStream(
  'MatDialogRef.keydownEvents',
  () => opened.keydownEvents(),
  () => press(document.body, 'a', 65),
);
await tryStream('MatDialogRef.afterOpened', () => open().afterOpened(), open);
await tryStream('MatDialogRef.beforeClosed', () => open().beforeClosed(), closeAll);
await tryStream('MatDialogRef.afterClosed', () => open().afterClosed(), closeAll);
await tryStream('MatDialog.afterOpened', () => dialog.afterOpened, open);
await tryStream(
  'MatDialog.afterAllClosed',
  () => dialog.afterAllClosed,
  async () => (open(), await settle(), closeAll()),
);

// An output that closes the dialog emits only once. Any other is long-lived.
scenario('MatDialogRef.close');
@Component({ template: '' })
class Edit {
  private readonly dialog = inject(MatDialogRef);
  readonly applied = new EventEmitter<void>();
  readonly saved = new EventEmitter<void>();

  apply(): void {
    this.applied.emit();
  }
  save(): void {
    this.saved.emit();
    this.dialog.close();
  }
}
const edit = dialog.open(Edit).componentInstance;
edit.applied.pipe(switchMap(() => http.get('/'))).subscribe(); // fatal
edit.saved.pipe(switchMap(() => http.get('/'))).subscribe(); // unhandled
await assertFatal(() => edit.apply());
await assertUnhandled(() => edit.save());
if (dialog.openDialogs.length > 0) throw new Error('The dialog is still open');

const sheet = app.injector.get(MatBottomSheet);
await tryStream(
  'MatBottomSheetRef.afterDismissed',
  () => sheet.open(Empty).afterDismissed(),
  () => sheet.dismiss(),
);
const snackBar = app.injector.get(MatSnackBar);
await tryStream('MatSnackBarRef.afterOpened', () => snackBar.open('Saved').afterOpened());
await tryStream(
  'MatSnackBarRef.onAction',
  () => snackBar.open('Saved', 'Undo').onAction(),
  () => snackBar._openedSnackBarRef?.dismissWithAction(),
);

const { select, autocomplete, trigger, paginator } = await show(app, Fields);
const choose = (n: number) => select.options.get(n % 2)!._selectViaInteraction();
const complete = (n: number) => autocomplete.options.get(n % 2)!._selectViaInteraction();
await tryStream('MatSelect.optionSelectionChanges', () => select.optionSelectionChanges, choose);
await tryStream('MatSelect.stateChanges', () => select.stateChanges, choose);
await tryStream('MatAutocompleteTrigger.optionSelections', () => trigger.optionSelections, complete);
await tryStream('MatAutocompleteTrigger.panelClosingActions', () => trigger.panelClosingActions, complete);
await tryStream(
  'MatPaginator.initialized',
  () => paginator.initialized,
  () => paginator.nextPage(),
);

const labels = app.injector.get(MatPaginatorIntl);
await tryStream(
  'MatPaginatorIntl.changes',
  () => labels.changes,
  () => labels.changes.next(),
);
const dates = app.injector.get(DateAdapter);
await tryStream(
  'DateAdapter.localeChanges',
  () => dates.localeChanges,
  () => dates.setLocale('fr'),
);
const table = new MatTableDataSource<object>();
await tryStream(
  'MatTableDataSource.connect',
  () => table.connect(),
  (n) => (table.data = [{ n }]),
);

@Component({ template: '' })
class InDialog {
  readonly data = inject<{ rows: Observable<unknown> }>(MAT_DIALOG_DATA);
}
@Component({ template: '' })
class InSheet {
  readonly data = inject<{ rows: Observable<unknown> }>(MAT_BOTTOM_SHEET_DATA);
}
@Component({ template: '' })
class InBar {
  readonly data = inject<{ rows: Observable<unknown> }>(MAT_SNACK_BAR_DATA);
}
scenario('MatDialog.open MatBottomSheet.open MatSnackBar.openFromComponent');
const options = { data: { rows: http.get('/') } };
await tryStream('MAT_DIALOG_DATA', () => dialog.open(InDialog, options).componentInstance.data.rows);
await tryStream(
  'MAT_BOTTOM_SHEET_DATA',
  () => app.injector.get(MatBottomSheet).open(InSheet, options).instance.data.rows,
);
await tryStream(
  'MAT_SNACK_BAR_DATA',
  () => app.injector.get(MatSnackBar).openFromComponent(InBar, options).instance.data.rows,
);

const icons = app.injector.get(MatIconRegistry);
let iconCount = 0;
const newUrl = () => app.injector.get(DomSanitizer).bypassSecurityTrustResourceUrl(`/${++iconCount}.svg`);
await tryStream('MatIconRegistry.getSvgIconFromUrl', () => icons.getSvgIconFromUrl(newUrl()));
await tryStream('MatIconRegistry.getNamedSvgIcon', () =>
  icons.addSvgIcon('logo', newUrl()).getNamedSvgIcon('logo'),
);
app.destroy();
