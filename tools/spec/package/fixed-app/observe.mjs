// Renders the app on the server, sends queries of which most fail, and prints what was served and where the failures went.
import '@angular/compiler';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { provideHttpClient, withFetch } from '@angular/common/http';
import { Component } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { provideServerRendering, renderApplication } from '@angular/platform-server';
import { provideEffects } from '@ngrx/effects';
import { provideStore, Store } from '@ngrx/store';
import { Api, Editor, Effects, LocalStore, Methods, Piped, queries, served } from './app.mjs';

/** NgRx subscribes to an effect again ten times, so it takes more failures than that to end one. */
const QUERIES = ['first', ...Array(12).fill('bad'), 'last'];
const Blank = Component({ selector: 'app-root', template: '' })(class {});

const SCENARIOS = {
  'the async pipe': [Piped, (_, query) => queries.next(query)],
  createEffect: [Blank, ({ injector }, query) => injector.get(Store).dispatch({ type: 'find', query })],
  'ComponentStore.effect': [Blank, ({ injector }, query) => injector.get(LocalStore).find(query)],
  rxMethod: [Blank, ({ injector }, query) => injector.get(Methods).find(query)],
  'a form': [Editor, ({ components }, query) => query === 'bad' && components[0].instance.open(query)],
};

const server = createServer(({ url }, response) =>
  response.writeHead(url === '/bad' ? 500 : 200).end(JSON.stringify(url.slice(1))),
).listen(0, '127.0.0.1');
await once(server, 'listening');

let failures;
const note = (where, error) => failures.add(`${where} ${error.status ?? error.message}`);
console.error = (...parts) => note('logged', parts.at(-1));
process.on('uncaughtException', (error) => note('thrown', error));

const observed = {};
for (const [name, [root, send]] of Object.entries(SCENARIOS)) {
  failures = new Set();
  const providers = [
    provideServerRendering(),
    provideHttpClient(withFetch()),
    provideStore(),
    provideEffects(Effects),
  ];
  const bootstrap = async (context) => {
    const app = await bootstrapApplication(root, { providers: [...providers, LocalStore, Methods] }, context);
    app.injector.get(Api).origin = `http://127.0.0.1:${server.address().port}`;
    for (const query of QUERIES) {
      await app.whenStable();
      send(app, query);
      await app.whenStable();
      // RxJS throws an unhandled failure from a timer.
      await new Promise((resolve) => setTimeout(resolve, 5));
    }
    return app;
  };
  await renderApplication(bootstrap, { document: '<app-root></app-root>' });
  observed[name] = { served: served.splice(0), failures: [...failures] };
}
server.close();
console.log(JSON.stringify(observed));
