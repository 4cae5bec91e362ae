import { RxStomp } from '@stomp/rx-stomp';
import { server, settle, tryStream } from './trials.js';

/** A stand-in for a WebSocket to a STOMP broker. It drops the connection instead of sending while the server is down. */
class Socket {
  readonly url = '';
  readyState = 1;
  private subscription?: string;
  onopen?: () => void;
  onclose?: (event: object) => void;
  onmessage?: (event: { data: string }) => void;

  constructor() {
    setTimeout(() => this.onopen?.());
  }
  send(frame: string): void {
    if (frame.startsWith('CONNECT')) setTimeout(() => this.receive('CONNECTED', 'version:1.2'));
    if (frame.startsWith('SUBSCRIBE')) this.subscription = /^id:(.*)$/m.exec(frame)?.[1];
  }
  close(): void {
    this.readyState = 3;
    this.onclose?.({});
  }
  receive(command: string, header = `subscription:${this.subscription}`): void {
    if (server.isDown) this.close();
    else this.onmessage?.({ data: `${command}\n${header}\n\n\0` });
  }
}

let socket = new Socket();
const stomp = new RxStomp();
stomp.configure({ webSocketFactory: () => (socket = new Socket()), reconnectDelay: 1 });
stomp.activate();
await settle();

await tryStream(
  'RxStomp.watch',
  () => stomp.watch('/rows'),
  () => socket.receive('MESSAGE'),
);
await settle();
await tryStream(
  'RxStomp.stompErrors$',
  () => stomp.stompErrors$,
  () => socket.receive('ERROR'),
);
await settle();
await tryStream(
  'RxStomp.connected$',
  () => stomp.connected$,
  () => socket.close(),
);
await settle();
await tryStream(
  'RxStomp.connectionState$',
  () => stomp.connectionState$,
  () => socket.close(),
);
await stomp.deactivate({ force: true });
