import { Observable } from 'rxjs';
import { isDefect } from 'rxjs-combine';

/** Subscribes, and returns a live list of values followed by '|', { failure } or { defect: cause }. */
export function eventsOf(publisher, onValue?) {
  const events = [];
  publisher.subscribe({
    next(value) {
      events.push(value);
      onValue?.(value);
    },
    error: (error) => events.push(isDefect(error) ? { defect: error.cause } : { failure: error }),
    complete: () => events.push('|'),
  });
  return events;
}

/** The same list, once the publisher has ended. */
export function eventsAtEnd(publisher) {
  return new Promise<unknown[]>((resolve) => {
    const events = eventsOf(
      new Observable((subscriber) => {
        subscriber.add(() => queueMicrotask(() => resolve(events)));
        publisher.subscribe(subscriber);
      }),
    );
  });
}

/** Wraps a publisher to count its subscriptions and teardowns. */
export function counted(publisher) {
  const counts = { subscriptions: 0, teardowns: 0 };
  const source = new Observable((subscriber) => {
    counts.subscriptions++;
    publisher.subscribe(subscriber);
    return () => counts.teardowns++;
  });
  return Object.assign(source, { counts });
}

export const bug = new Error('bug');

export function throwBug(): never {
  throw bug;
}

export const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
