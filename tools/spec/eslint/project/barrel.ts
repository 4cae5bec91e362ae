// Another file of the project under test.
export { map as stockMap } from 'rxjs';
export { map as ourMap, zip } from 'rxjs-combine';
export { toSignal as signalOf } from '@angular/core/rxjs-interop';

export declare function createEffect(source: () => unknown): void;

export class Shapeless extends Error {}

export function positive(n: number): number {
  if (n < 0) throw new RangeError('negative');
  return n;
}

export class Validator {
  check(n: number): number {
    return positive(n);
  }
}
