/**
 * A node of a circular, doubly linked list. A new node is a ring of its own. Joining and leaving take constant time,
 * and make no garbage.
 */
export class RingNode<T> {
  prev: RingNode<T> = this;
  next: RingNode<T> = this;

  /** The head of a ring has no value, and the oldest node follows it. */
  constructor(readonly value?: T) {}

  /** Whether the ring of this head has no other node. */
  get isEmpty(): boolean {
    return this.next === this;
  }

  /** Makes `node` the newest of this head's ring. */
  add(node: RingNode<T>): void {
    node.prev = this.prev;
    node.next = this;
    this.prev = this.prev.next = node;
  }

  remove(): void {
    this.prev.next = this.next;
    this.next.prev = this.prev;
    this.prev = this.next = this;
  }
}
