import { Component, inject } from '@angular/core';
import { DialogService, DynamicDialogRef } from 'primeng/dynamicdialog';
import { startApp, tryStream } from './trials.js';

@Component({ template: '<button id="confirm" (click)="dialog.close()"></button>' })
class Confirm {
  readonly dialog = inject(DynamicDialogRef);
}

const app = await startApp(DialogService);
const dialogs: DialogService = app.injector.get(DialogService);
const open = () => dialogs.open(Confirm, { duplicate: true })!;
const confirm = () => document.querySelector<HTMLElement>('#confirm')?.click();

await tryStream('DynamicDialogRef.onClose', () => open().onClose, confirm);
await tryStream('DynamicDialogRef.onDestroy', () => open().onDestroy, confirm);
app.destroy();
