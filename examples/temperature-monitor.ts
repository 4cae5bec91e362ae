// Two ways to get a typed failure out of a callback that throws.
import { mapError, passthroughSubject, sink, tryMap } from 'rxjs-combine';

export class TooHot extends Error {
  override readonly name = 'TooHot';
}
export class SensorFault extends Error {
  override readonly name = 'SensorFault';
}

function check(celsius: number): number {
  if (celsius > 30) throw new TooHot(`${celsius} °C`);
  return celsius;
}

const classify = (error: unknown): TooHot | SensorFault =>
  error instanceof TooHot ? error : new SensorFault('Unexpected error', { cause: error });

const readings = passthroughSubject<number, SensorFault>();

// As in Combine: tryMap makes the failure unknown, and mapError has to sort out all of it again.
export const withMapError = readings.pipe(
  tryMap(check),
  mapError((e) => (e instanceof SensorFault ? e : classify(e))),
);

// onThrow sees only what `check` threw. The sensor's own failure keeps its type.
export const withOnThrow = readings.pipe(tryMap(check, classify));

if (require.main === module) {
  for (const [style, monitor] of Object.entries({ mapError: withMapError, onThrow: withOnThrow })) {
    sink(monitor, {
      next: (celsius) => console.log(`${style}: ${celsius} °C`),
      error: (e) => console.log(`${style}: ${e.name}, ${e.message}`),
    });
  }
  for (const celsius of [21, 35, 22]) readings.next(celsius);
}
