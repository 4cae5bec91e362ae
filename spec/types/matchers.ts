// `@jest/globals` gives its matchers a type of their own, where `@types/jest` and Vitest give `any`.
import { expect } from '@jest/globals';
import type { Publisher } from 'rxjs-combine';
import type { MarbleHelpers } from 'rxjs-combine/testing';
import { A, B, numbers } from './fixtures';

declare const expectPublisher: MarbleHelpers['expectPublisher'];
declare const users: Publisher<{ id: number; tags: string[]; greet(): void }, never>;

expectPublisher(numbers).toBe('a#', { a: expect.any(Number) }, expect.any(A));
expectPublisher(users).toBe('a', { a: { id: expect.any(Number), tags: [expect.anything()], greet() {} } });
export const generic = <T, E>(source: Publisher<T, E>, a: T, failure: E) =>
  expectPublisher(source).toBe('a#', { a }, failure);
// @ts-expect-error the rest of the value is still checked
expectPublisher(users).toBe('a', { a: { id: expect.any(Number), tags: [1], greet() {} } });
// @ts-expect-error a number is no function
expectPublisher(users).toBe('a', { a: { id: 1, tags: [], greet: 1 } });
// @ts-expect-error it fails with an A
expectPublisher(numbers).toBe('#', {}, new B());
