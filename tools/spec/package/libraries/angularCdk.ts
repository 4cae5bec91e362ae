import { FocusMonitor, ListKeyManager } from '@angular/cdk/a11y';
import { SelectionModel } from '@angular/cdk/collections';
import { Dialog, DIALOG_DATA } from '@angular/cdk/dialog';
import { BreakpointObserver, MediaMatcher } from '@angular/cdk/layout';
import { ContentObserver } from '@angular/cdk/observers';
import { Overlay } from '@angular/cdk/overlay';
import { ComponentPortal } from '@angular/cdk/portal';
import { CdkVirtualForOf, CdkVirtualScrollViewport, ScrollingModule } from '@angular/cdk/scrolling';
import { ScrollDispatcher, ViewportRuler } from '@angular/cdk/scrolling';
import { AutofillMonitor } from '@angular/cdk/text-field';
import { Component, inject, ViewChild } from '@angular/core';
import type { Observable } from 'rxjs';
import { http, press, scenario, settle, show, startApp, tryStream } from './trials.js';

@Component({ template: '' })
class Empty {}

@Component({
  imports: [ScrollingModule],
  template: `<cdk-virtual-scroll-viewport itemSize="10">
    <p *cdkVirtualFor="let row of rows"></p>
  </cdk-virtual-scroll-viewport>`,
})
class List {
  readonly rows = Array.from({ length: 1000 });
  @ViewChild(CdkVirtualScrollViewport) viewport!: CdkVirtualScrollViewport;
  @ViewChild(CdkVirtualForOf) repeater!: CdkVirtualForOf<unknown>;
}

// jsdom has no media queries.
const listeners = new Set<(event: object) => void>();
const query = {
  matches: false,
  addListener: listeners.add.bind(listeners),
  removeListener: listeners.delete.bind(listeners),
};
const app = await startApp({ provide: MediaMatcher, useValue: { matchMedia: () => query } });
const breakpoints: BreakpointObserver = app.injector.get(BreakpointObserver);
await tryStream(
  'BreakpointObserver.observe',
  () => breakpoints.observe('print'),
  (n) => listeners.forEach((listener) => listener({ matches: n % 2 })),
);

const input = document.body.appendChild(document.createElement('input'));
const autofill = (n: number) =>
  input.dispatchEvent(
    Object.assign(new Event('animationstart'), {
      animationName: `cdk-text-field-autofill-${n % 2 ? 'start' : 'end'}`,
    }),
  );
await tryStream(
  'FocusMonitor.monitor',
  () => app.injector.get(FocusMonitor).monitor(input),
  () => (input.focus(), input.blur()),
);
await tryStream('AutofillMonitor.monitor', () => app.injector.get(AutofillMonitor).monitor(input), autofill);
await tryStream(
  'ContentObserver.observe',
  () => app.injector.get(ContentObserver).observe(document.body),
  () => document.body.append('text'),
);

const selection = new SelectionModel<number>();
await tryStream(
  'SelectionModel.changed',
  () => selection.changed,
  (n) => selection.select(n),
);
const keys = new ListKeyManager([{}, {}]);
await tryStream(
  'ListKeyManager.change',
  () => keys.change,
  (n) => keys.setActiveItem(n % 2),
);
await tryStream(
  'ListKeyManager.tabOut',
  () => keys.tabOut,
  () => keys.onKeydown(new KeyboardEvent('keydown', { keyCode: 9 })),
);

const { viewport, repeater } = await show(app, List);
const element = viewport.elementRef.nativeElement;
const dispatcher = app.injector.get(ScrollDispatcher);
function scroll(n: number): void {
  element.scrollTop = n * 1000;
  element.dispatchEvent(new Event('scroll'));
}
await tryStream('ScrollDispatcher.scrolled', () => dispatcher.scrolled(0), scroll);
await tryStream('ScrollDispatcher.ancestorScrolled', () => dispatcher.ancestorScrolled(element, 0), scroll);
await tryStream('CdkScrollable.elementScrolled', () => viewport.elementScrolled(), scroll);
await tryStream('CdkVirtualScrollViewport.scrolledIndexChange', () => viewport.scrolledIndexChange, scroll);
await tryStream('CdkVirtualScrollViewport.renderedRangeStream', () => viewport.renderedRangeStream, scroll);
await tryStream('CdkVirtualForOf.viewChange', () => repeater.viewChange, scroll);
await tryStream(
  'ViewportRuler.change',
  () => app.injector.get(ViewportRuler).change(0),
  () => window.dispatchEvent(new Event('resize')),
);

const clickBackdrop = () =>
  [...document.querySelectorAll<HTMLElement>('.cdk-overlay-backdrop')].at(-1)!.click();
const overlay = app.injector.get(Overlay).create({ hasBackdrop: true, disableAnimations: true });
const reopen = () => (overlay.detach(), overlay.attach(new ComponentPortal(Empty)));
reopen();
await tryStream('OverlayRef.attachments', () => overlay.attachments(), reopen);
await tryStream('OverlayRef.detachments', () => overlay.detachments(), reopen);
await tryStream(
  'OverlayRef.backdropClick',
  () => overlay.backdropClick(),
  () => overlay.backdropElement!.click(),
);
await tryStream(
  'OverlayRef.keydownEvents',
  () => overlay.keydownEvents(),
  () => press(input, 'a', 65),
);
await tryStream(
  'OverlayRef.outsidePointerEvents',
  () => overlay.outsidePointerEvents(),
  () => input.click(),
);
overlay.dispose();

const dialog = app.injector.get(Dialog);
const open = () => dialog.open(Empty, { disableClose: true });
const opened = open();
await tryStream('DialogRef.backdropClick', () => opened.backdropClick, clickBackdrop);
await tryStream(
  'DialogRef.keydownEvents',
  () => opened.keydownEvents,
  () => press(input, 'a', 65),
);
await tryStream(
  'DialogRef.outsidePointerEvents',
  () => opened.outsidePointerEvents,
  () => input.click(),
);
await tryStream(
  'DialogRef.closed',
  () => open().closed,
  () => dialog.closeAll(),
);
await tryStream('Dialog.afterOpened', () => dialog.afterOpened, open);
await tryStream(
  'Dialog.afterAllClosed',
  () => dialog.afterAllClosed,
  async () => (open(), await settle(), dialog.closeAll()),
);

@Component({ template: '' })
class InDialog {
  readonly data = inject<{ rows: Observable<unknown> }>(DIALOG_DATA);
}
scenario('Dialog.open');
await tryStream(
  'DIALOG_DATA',
  () => dialog.open(InDialog, { data: { rows: http.get('/') } }).componentInstance!.data.rows,
);
app.destroy();
