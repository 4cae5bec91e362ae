// The same cases run in Chromium and Firefox in spec/package/handling.test.mjs.
import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import * as stockFetch from 'rxjs/fetch';
import * as stockSocket from 'rxjs/webSocket';
import * as typedFetch from 'rxjs-combine/fetch';
import * as typedSocket from 'rxjs-combine/webSocket';
import { WebSocket } from 'ws';
import { eventsAtEnd } from '../support/events';
import { startServer } from './networkServer.cjs';

let server;
beforeAll(async () => (server = await startServer()));
afterAll(() => server.close());

it("fromFetch and webSocket do what RxJS's do on Node's own fetch and WebSocket", async () => {
  // Node 20 has a WebSocket only behind this flag.
  const flags = process.versions.node.startsWith('20.') ? ['--experimental-websocket'] : [];
  const script = `require('./spec/edges/networkCases.cjs').runCases(process.argv[1])
    .then((outcome) => process.stdout.write(JSON.stringify(outcome), () => process.exit()))`;
  const { stdout } = await promisify(execFile)(process.execPath, [...flags, '-e', script, server.url]);
  const { seen, expected } = JSON.parse(stdout);
  expect(seen).toEqual(expected);
  expect(seen['typed: a refused connection']).toEqual(['Event']);
});

it("exports the names of RxJS's two entry points, and fromFetch as the same function", () => {
  expect({ ...typedFetch }).toEqual({ ...stockFetch });
  expect(Object.keys(typedSocket).sort()).toEqual(Object.keys(stockSocket).sort());
});

it("makes an instance of RxJS's class, which works with the WebSocket of another package", async () => {
  const config = Object.freeze({
    url: `${server.url.replace('http', 'ws')}/clean`,
    WebSocketCtor: WebSocket,
    deserializer: ({ data }) => `got ${data}`,
  });
  for (const socket of [typedSocket.webSocket(config), new typedSocket.WebSocketSubject(config)]) {
    expect(socket).toBeInstanceOf(stockSocket.WebSocketSubject);
    expect(await eventsAtEnd(socket)).toEqual(['got 1', '|']);
  }
});
