import { HttpService } from '@nestjs/axios';
import { Injectable, Module } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import {
  CommandBus,
  CqrsModule,
  EventBus,
  ofType,
  QueryBus,
  Saga,
  UnhandledExceptionBus,
} from '@nestjs/cqrs';
import type { ISaga } from '@nestjs/cqrs';
import { ClientKafka } from '@nestjs/microservices';
import axios from 'axios';
import { firstValueFrom, ignoreElements, map, mergeMap } from 'rxjs';
import type { Observable } from 'rxjs';
import { answer, assertFatal, scenario, tryStream } from './trials.js';

const api = new HttpService(
  axios.create({
    adapter: (config) =>
      firstValueFrom(answer({ config, data: '', headers: {}, status: 200, statusText: '' })),
  }),
);
await tryStream('HttpService.request', () => api.request({ url: '/' }));
await tryStream('HttpService.get', () => api.get('/'));
await tryStream('HttpService.head', () => api.head('/'));
await tryStream('HttpService.query', () => api.query('/'));
await tryStream('HttpService.post', () => api.post('/'));
await tryStream('HttpService.put', () => api.put('/'));
await tryStream('HttpService.patch', () => api.patch('/'));
await tryStream('HttpService.delete', () => api.delete('/'));
await tryStream('HttpService.postForm', () => api.postForm('/'));
await tryStream('HttpService.putForm', () => api.putForm('/'));
await tryStream('HttpService.patchForm', () => api.patchForm('/'));

/** Nest's Kafka client, with the broker replaced. It opens no connection. */
const kafka: ClientKafka = Object.assign(new ClientKafka({}), {
  connect: () => firstValueFrom(answer({})),
  dispatchEvent: async () => ({}),
  dispatchBatchEvent: async () => ({}),
  publish: (_: unknown, reply: (packet: object) => void) => (
    reply({ response: 1, isDisposed: true }),
    () => {}
  ),
});
await tryStream('ClientProxy.send', () => kafka.send('orders', {}));
await tryStream('ClientProxy.emit', () => kafka.emit('orders', {}));
await tryStream('ClientKafka.emitBatch', () => kafka.emitBatch('orders', { messages: [] }));

class Ordered {}
class Paid {}
class Shipped {}
class Refunded {}

let refunds = 0;
function refund(): object {
  refunds++;
  throw new Error('No such order');
}

@Injectable()
class Sagas {
  @Saga() ordered = (events: Observable<object>) =>
    events.pipe(
      ofType(Ordered),
      mergeMap(() => api.post('/')), // fatal
      ignoreElements(),
    );
  @Saga() paid: ISaga = (events) =>
    events.pipe(
      ofType(Paid),
      mergeMap(() => api.post('/')), // fatal
      ignoreElements(),
    );
  @Saga() refunded = (events: Observable<object>) => events.pipe(ofType(Refunded), map(refund)); // unhandled
}

@Module({ imports: [CqrsModule.forRoot()], providers: [Sagas] })
class Shop {}

const app = await NestFactory.createApplicationContext(Shop, { logger: false });
const events: EventBus = app.get(EventBus);
const commands: CommandBus = app.get(CommandBus);
const queries: QueryBus = app.get(QueryBus);
const exceptions: UnhandledExceptionBus = app.get(UnhandledExceptionBus);
const ship = () => events.publish(new Shipped());
await tryStream('EventBus', () => events, ship);
await tryStream('ofType', () => events.pipe(ofType(Shipped)), ship);
await tryStream(
  'CommandBus',
  () => commands,
  () => commands.publisher.publish({}),
);
await tryStream(
  'QueryBus',
  () => queries,
  () => queries.publisher.publish({}),
);
await tryStream(
  'UnhandledExceptionBus',
  () => exceptions,
  () => exceptions.publish({ cause: {}, exception: 0 }),
);

scenario('Saga ISaga');
await assertFatal(() => events.publish(new Ordered()));
await assertFatal(() => events.publish(new Paid()));
events.publishAll([new Refunded(), new Refunded()]);
if (refunds !== 1) throw new Error(`The saga has run ${refunds} times`);
await app.close();
