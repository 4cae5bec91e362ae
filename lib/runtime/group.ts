import type { Unsubscribable } from 'rxjs';
import type { Downstream } from './downstream';
import { RingNode } from './ring';

export type Membership = Pick<RingNode<unknown>, 'remove'>;

/**
 * Makes a group of subscriptions that end with `downstream`, and returns the function that adds one. Leaving it takes
 * constant time, unlike RxJS's `remove`, and makes no garbage, unlike a Set's `delete`.
 */
export function group(downstream: Downstream): (member: Unsubscribable) => Membership {
  const head = new RingNode<Unsubscribable>();
  downstream.add(() => {
    while (!head.isEmpty) {
      const first = head.next;
      first.remove();
      first.value?.unsubscribe();
    }
  });
  return (member) => {
    const node = new RingNode(member);
    if (downstream.closed) member.unsubscribe();
    else head.add(node);
    return node;
  };
}
