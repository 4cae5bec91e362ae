import type { Unsubscribable } from 'rxjs';
import type { Downstream } from './link';

/** A place in a ring. A new one is a ring of its own. */
export class Place {
  previous: Place = this;
  next: Place = this;

  constructor(readonly member?: Unsubscribable) {}

  leave(): void {
    this.previous.next = this.next;
    this.next.previous = this.previous;
    this.previous = this.next = this;
  }
}

/**
 * Makes a group of subscriptions that end with `downstream`, and returns the function that adds one. Leaving it takes
 * constant time, unlike RxJS's `remove`, and makes no garbage, unlike a Set's `delete`.
 */
export function group(downstream: Downstream): (member: Unsubscribable) => Place {
  const head = new Place();
  downstream.add(() => {
    while (head.next !== head) {
      const first = head.next;
      first.leave();
      first.member?.unsubscribe();
    }
  });
  return (member) => {
    const place = new Place(member);
    if (downstream.closed) {
      member.unsubscribe();
    } else {
      place.previous = head.previous;
      place.next = head;
      head.previous = head.previous.next = place;
    }
    return place;
  };
}
