// How the analysis follows validators and dialogs. The install tests repeat this on the real libraries.
import { check, marksIn } from './projects';

const DECLARATIONS = `
  declare module '@angular/common/http' {
    export class HttpClient { get(url: string): import('rxjs').Observable<object> }
  }
  declare module '@angular/core' {
    import { Subject } from 'rxjs';
    export class EventEmitter<T> extends Subject<T> { emit(value?: T): void }
    export function Component(options: { template: string }): (...args: unknown[]) => void;
  }
  declare module '@angular/forms' {
    export interface AsyncValidatorFn { (control: FormControl): import('rxjs').Observable<object | null> }
    export interface AsyncValidator { validate: AsyncValidatorFn }
    export class FormControl {
      constructor(value: unknown, validators?: unknown, asyncValidators?: unknown);
      setAsyncValidators(validators: unknown): void;
    }
    export class FormBuilder { group(controls: object, options?: object): unknown }
  }
  declare module '@ng-bootstrap/ng-bootstrap' {
    export class NgbModal { open(content: unknown): { componentInstance: any } }
    export class NgbActiveModal { close(): void }
  }`;

const IMPORTS = `
  import type { HttpClient } from '@angular/common/http';
  import { Component, EventEmitter } from '@angular/core';
  import { FormBuilder, FormControl, type AsyncValidator, type AsyncValidatorFn } from '@angular/forms';
  import type { NgbActiveModal, NgbModal } from '@ng-bootstrap/ng-bootstrap';
  import { catchError, of, switchMap } from 'rxjs';
  declare const http: HttpClient, modals: NgbModal, activeModal: NgbActiveModal;
  const ask = () => http.get('/');`;

const CASES = {
  'a validator that is declared as one is reported once, at its declaration': `
    const unique: AsyncValidatorFn = () => ask(); // unhandled
    function freeAt(url: string): AsyncValidatorFn { return () => http.get(url); } // unhandled
    class Unique implements AsyncValidator {
      validate() { return ask(); } // unhandled
    }
    new FormControl('', null, [unique, freeAt('/'), new Unique().validate]);`,
  'any other validator is reported where it is passed': `
    new FormControl('', null, ask); // unhandled
    new FormControl('', { asyncValidators: [ask] }); // unhandled
    new FormControl('').setAsyncValidators(() => ask()); // unhandled
    new FormBuilder().group({ name: ['', [], ask] }); // unhandled`,
  'a validator that handles its failure is fine, and so is a function that is no validator': `
    const careful: AsyncValidatorFn = () => ask().pipe(catchError(() => of(null)));
    class Orders { validate() { return ask(); } }
    new FormControl(ask);
    new FormBuilder().group({ load: [ask] });`,
  "a modal's componentInstance is the component that was opened": `
    class Confirm { readonly confirmed = new EventEmitter<void>(); }
    const open = (type: unknown) => modals.open(type);
    open(Confirm).componentInstance.confirmed.pipe(switchMap(ask)).subscribe(); // fatal`,
  'an output emits once if it is emitted only where the dialog closes': `
    @Component({ template: '<button (click)="clicked.emit()"></button>' })
    class Edit {
      readonly saved = new EventEmitter<void>();
      readonly changed = new EventEmitter<void>();
      readonly clicked = new EventEmitter<void>();
      save() { activeModal.close(); this.saved.emit(); this.changed.emit(); this.clicked.emit(); }
      change() { this.changed.emit(); }
    }
    const edit = modals.open(Edit).componentInstance;
    edit.saved.pipe(switchMap(ask)).subscribe(); // unhandled
    edit.changed.pipe(switchMap(ask)).subscribe(); // fatal
    edit.clicked.pipe(switchMap(ask)).subscribe(); // fatal`,
};

const files = Object.fromEntries(Object.values(CASES).map((code, n) => [`case${n}.ts`, IMPORTS + code]));
let findings: string[];
beforeAll(() => {
  findings = check({ ...files, 'frameworks.d.ts': DECLARATIONS });
});

it.each(Object.keys(CASES).map((title, n) => [title, `case${n}.ts`]))('%s', (_, name) => {
  expect(findings.filter((finding) => finding.startsWith(`${name}:`)).sort()).toEqual(
    marksIn({ [name]: files[name] }).sort(),
  );
});
