import { classify, report } from './defect';

/** Recognises a promise of any realm. Other thenables are left out, since `then` may start their work. */
export function isPromise(value: unknown): value is Promise<unknown> {
  return typeof value === 'object' && (value as Promise<unknown> | null)?.[Symbol.toStringTag] === 'Promise';
}

/** Recognises a promise of this realm and of no subclass, whose `then` is known to call back once, and later. */
export function isPlainPromise(value: unknown): value is Promise<unknown> {
  return value instanceof Promise && value.constructor === Promise;
}

/** Reports, as a Defect, the rejection of what a callback returned when there is no stream left to end. */
export function reportRejection(name: string, returned: unknown): void {
  if (isPromise(returned)) returned.catch((reason) => report(classify(name, reason)));
}
