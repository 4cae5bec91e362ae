import { provideServiceWorker, SwPush, SwUpdate } from '@angular/service-worker';
import { startApp, tryStream } from './trials.js';

// jsdom has no service workers. Angular's side of one only listens to its messages.
const serviceWorker = Object.assign(new EventTarget(), {
  controller: {},
  getRegistration: async () => ({}),
  register: async () => ({}),
});
Object.defineProperty(navigator, 'serviceWorker', { value: serviceWorker });
const send = (type: string) => () =>
  serviceWorker.dispatchEvent(Object.assign(new Event('message'), { data: { type } }));

const app = await startApp(provideServiceWorker('worker.js'));
const [update, push] = [app.injector.get(SwUpdate), app.injector.get(SwPush)];
await tryStream('SwUpdate.versionUpdates', () => update.versionUpdates, send('VERSION_READY'));
await tryStream('SwUpdate.unrecoverable', () => update.unrecoverable, send('UNRECOVERABLE_STATE'));
await tryStream('SwPush.messages', () => push.messages, send('PUSH'));
await tryStream('SwPush.notificationClicks', () => push.notificationClicks, send('NOTIFICATION_CLICK'));
