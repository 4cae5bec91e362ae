// Gives Node enough of a browser for Angular's components.
import { JSDOM } from 'jsdom';

const { window } = new JSDOM('', { url: 'http://localhost/', pretendToBeVisual: true });
for (const name of Object.getOwnPropertyNames(window))
  if (!(name in globalThis)) Object.defineProperty(globalThis, name, { get: () => window[name] });
// jsdom accepts only its own events and signals.
for (const name of ['Event', 'EventTarget', 'AbortController', 'AbortSignal'])
  globalThis[name] = window[name];

await import('reflect-metadata');
await import('@angular/compiler');
await import('@angular/localize/init');
