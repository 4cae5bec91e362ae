import * as c from 'rxjs-combine';
import { eventsOf } from './events';

/** Subscribes with capacity for `count` values, and for one more at each `grant`. */
export function slowConsumer(publisher, count = 0) {
  const taken = [];
  const slots = [];
  // A first value fills the one slot of the consumer that is to start without capacity.
  const source = count ? publisher : c.merge(c.just('filler'), publisher);
  const hold = (value) =>
    c.create((subscriber) => void (slots.push(subscriber), value === 'filler' || taken.push(value)));
  const endings = eventsOf(source.pipe(c.flatMap(hold, { maxPublishers: count || 1 })));
  return { taken, endings, isHolding: () => slots.length, grant: () => slots.shift()?.complete() };
}

/** A `pull` source of `input(1)` to `input(length)`, which counts its reads. */
export function counting(length, input = (n) => n) {
  const counts = { reads: 0, closed: false };
  const source = c.pull(function* () {
    try {
      while (counts.reads < length) yield input(++counts.reads);
    } finally {
      counts.closed = true;
    }
  });
  return Object.assign(source, { counts });
}
