// Stock code that maps over the members of an Observable. It must compile with and without the package.
/// <reference types="jasmine" />
import { createMock } from '@golevelup/ts-jest';
import { reactive, ref } from '@vue/reactivity';
import { produce } from 'immer';
import * as rx from 'rxjs';
import type { PartialDeep, ReadonlyDeep, RequiredDeep, WritableDeep } from 'type-fest';

interface User {
  name: string;
  roles: string[];
  seen: Map<string, Date>;
}
interface Service {
  users: rx.Observable<User[]>;
  frozen: rx.Observable<readonly string[]>;
  anything: rx.Observable<unknown>;
  load(): rx.Observable<User>;
}
declare const service: Service;
declare const user: User;

type Deep<T> = { [K in keyof T]?: Deep<T[K]> };
type Frozen<T> = { readonly [K in keyof T]: Frozen<T[K]> };
type Complete<T> = T extends (...args: never) => unknown
  ? T
  : T extends object
    ? { [K in keyof T]-?: Complete<T[K]> }
    : T;

export const deep: Deep<{ n: rx.Observable<number> }> = { n: rx.of(1) };
export const deepService: Deep<Service> = service;
export const frozen: Frozen<Service> = service;
export const complete: Complete<Service> = service;
export const partial: PartialDeep<Service> = { users: rx.of([user]) };
export const required: RequiredDeep<{ n?: rx.Observable<{ id?: number }> }> = { n: rx.of({}) };
export const writable: WritableDeep<Service> = service;

declare const readonlyService: ReadonlyDeep<Service>;
export const thawed: rx.Observable<User[]> = readonlyService.users;

export const mock = createMock<Service>({
  users: rx.of([user]),
  anything: rx.of(1),
  load: () => rx.of(user),
});

export const produced = produce(service, (draft) => {
  draft.frozen = service.frozen;
});

const counter = ref(rx.of({ count: ref(1) }));
counter.value = rx.of({ count: ref(2) });
export const unwrapped: { users: Pick<rx.Observable<User[]>, 'subscribe'> } = reactive(service);
export const counted = rx.firstValueFrom(counter.value);

declare const onUsers: jasmine.Matchers<rx.Observable<User[]>>;
declare const onAnything: jasmine.Matchers<rx.Observable<unknown>>;
onUsers.toBe(service.users);
onUsers.toBe(service.anything);
onAnything.toBe(service.users);
onUsers.toEqual(new rx.Subject<User[]>());
