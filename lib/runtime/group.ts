import type { Unsubscribable } from 'rxjs';
import type { Downstream } from './link';
import { Place } from './ring';

export type Membership = Pick<Place<unknown>, 'leave'>;

/**
 * Makes a group of subscriptions that end with `downstream`, and returns the function that adds one. Leaving it takes
 * constant time, unlike RxJS's `remove`, and makes no garbage, unlike a Set's `delete`.
 */
export function group(downstream: Downstream): (member: Unsubscribable) => Membership {
  const head = new Place<Unsubscribable>();
  downstream.add(() => {
    while (!head.isAlone) {
      const first = head.next;
      first.leave();
      first.member?.unsubscribe();
    }
  });
  return (member) => {
    const place = new Place(member);
    if (downstream.closed) member.unsubscribe();
    else place.joinLast(head);
    return place;
  };
}
