import { Component, EventEmitter, inject } from '@angular/core';
import type { Type } from '@angular/core';
import {
  NgbActiveModal,
  NgbActiveOffcanvas,
  NgbConfig,
  NgbModal,
  NgbOffcanvas,
  NgbTypeahead,
} from '@ng-bootstrap/ng-bootstrap';
import { switchMap } from 'rxjs';
import type { Observable } from 'rxjs';
import { assertFatal, assertUnhandled, http, scenario, server, show, startApp, tryStream } from './trials.js';

@Component({ template: '' })
class Confirm {
  readonly confirmed = new EventEmitter<void>();
}

const app = await startApp();
app.injector.get(NgbConfig).animation = false;

const modals = app.injector.get(NgbModal);
let modal = modals.open(Confirm);
await tryStream(
  'NgbModalRef.shown',
  () => (modal = modals.open(Confirm)).shown,
  () => modal.close(),
);
await tryStream(
  'NgbModalRef.hidden',
  () => (modal = modals.open(Confirm)).hidden,
  () => modal.close(),
);
await tryStream(
  'NgbModalRef.closed',
  () => (modal = modals.open(Confirm)).closed,
  () => modal.close(),
);
await tryStream(
  'NgbModalRef.dismissed',
  () => (modal = modals.open(Confirm)).dismissed,
  () => modal.dismiss(),
);
// The bad case here is not an outage but a user who dismisses the modal.
await tryStream(
  'NgbModalRef.result',
  () => (modal = modals.open(Confirm)).result,
  () => (server.isDown ? modal.dismiss() : modal.close()),
);

const panels = app.injector.get(NgbOffcanvas);
let panel = panels.open(Confirm);
await tryStream(
  'NgbOffcanvasRef.shown',
  () => (panel = panels.open(Confirm)).shown,
  () => panel.close(),
);
await tryStream(
  'NgbOffcanvasRef.hidden',
  () => (panel = panels.open(Confirm)).hidden,
  () => panel.close(),
);
await tryStream(
  'NgbOffcanvasRef.closed',
  () => (panel = panels.open(Confirm)).closed,
  () => panel.close(),
);
await tryStream(
  'NgbOffcanvasRef.dismissed',
  () => (panel = panels.open(Confirm)).dismissed,
  () => panel.dismiss(),
);
await tryStream(
  'NgbOffcanvasRef.result',
  () => (panel = panels.open(Confirm)).result,
  () => (server.isDown ? panel.dismiss() : panel.close()),
);

scenario('NgbModal.open NgbOffcanvas.open');
const asked = modals.open(Confirm);
asked.componentInstance.confirmed.pipe(switchMap(() => http.delete('/'))).subscribe(); // fatal
await assertFatal(() => asked.componentInstance.confirmed.emit());

const openPanel = (type: Type<unknown>) => panels.open(type).componentInstance;
const { confirmed } = openPanel(Confirm);
confirmed.pipe(switchMap(() => http.delete('/'))).subscribe(); // fatal
await assertFatal(() => confirmed.emit());

// An output that closes the dialog emits only once, so a failure behind it loses no later value.
scenario('NgbActiveModal.close NgbActiveModal.dismiss NgbActiveOffcanvas.close NgbActiveOffcanvas.dismiss');
@Component({ template: '<button id="step" (click)="finish()"></button>' })
class Edit {
  static step = 0;
  private readonly modal = inject(NgbActiveModal, { optional: true });
  private readonly panel = inject(NgbActiveOffcanvas, { optional: true });
  readonly done = new EventEmitter<void>();

  finish(): void {
    if (Edit.step === 0) {
      this.modal?.close();
      this.done.emit();
    } else if (Edit.step === 1) {
      this.done.emit();
      this.modal?.dismiss();
    } else if (Edit.step === 2) {
      this.panel?.close();
      this.done.emit();
    } else {
      this.panel?.dismiss();
      this.done.emit();
    }
  }
}
for (Edit.step = 0; Edit.step < 4; Edit.step++) {
  const { done } = Edit.step < 2 ? modals.open(Edit).componentInstance : panels.open(Edit).componentInstance;
  done.pipe(switchMap(() => http.get('/'))).subscribe(); // unhandled
  await assertUnhandled(() => document.querySelector<HTMLElement>('#step')!.click());
  if (document.querySelector('#step')) throw new Error('The dialog is still open');
}

scenario('ngbTypeahead');
@Component({ imports: [NgbTypeahead], template: '<input id="search" [ngbTypeahead]="search" />' })
class Search {
  search = (text$: Observable<string>) => text$.pipe(switchMap(() => http.get<string[]>('/'))); // fatal
}
await show(app, Search);
await assertFatal(() => document.querySelector('#search')!.dispatchEvent(new Event('input')));
app.destroy();
