import { Component } from '@angular/core';
import { provideNzNoAnimation } from 'ng-zorro-antd/core/animation';
import { NzDrawerService } from 'ng-zorro-antd/drawer';
import { NzModalService } from 'ng-zorro-antd/modal';
import { settle, startApp, tryStream } from './trials.js';

@Component({ template: '' })
class Empty {}

const app = await startApp(NzDrawerService, NzModalService, provideNzNoAnimation());
// A drawer waits 300 ms for its animation, even if there is none.
const animation = () => new Promise((resolve) => setTimeout(resolve, 400));

const modals: NzModalService = app.injector.get(NzModalService);
const openModal = () => modals.create({ nzContent: Empty, nzClosable: false });
await tryStream(
  'NzModalRef.afterClose',
  () => openModal().afterClose,
  async () => (modals.closeAll(), await settle()),
);

const drawers: NzDrawerService = app.injector.get(NzDrawerService);
const openDrawer = () => drawers.create({ nzContent: Empty, nzClosable: false });
await tryStream('NzDrawerRef.afterOpen', () => openDrawer().afterOpen, animation);
const drawer = openDrawer();
await tryStream(
  'NzDrawerRef.afterClose',
  () => drawer.afterClose,
  async () => (drawer.close(), await animation()),
);
app.destroy();
