import type { Observable } from 'rxjs';
import { raise } from './downstream';
import type { Downstream } from './downstream';
import { nest } from './stack';

/**
 * An Observable that this package has made. It keeps its name and its subscribe function in fields, which costs less
 * than a closure for each Observable, and lets a Link subscribe without going through RxJS.
 */
export interface Startable extends Observable<unknown> {
  '~name': string;
  '~start': (downstream: Downstream) => void;
}

/** Subscribes `downstream` to this Startable. A throw from its start is a Defect, and so is a stack overflow. */
export function subscribeTo(this: Observable<unknown>, downstream: Downstream): void {
  nest(start, this as Startable, downstream, refuseStart);
}

export function start(observable: Startable, downstream: Downstream): void {
  try {
    observable['~start'](downstream);
  } catch (thrown) {
    raise(observable['~name'], downstream, thrown);
  }
}

export function refuseStart(observable: Startable, overflow: RangeError, downstream: Downstream): void {
  raise(observable['~name'], downstream, overflow);
}
