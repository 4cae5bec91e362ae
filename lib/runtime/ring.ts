/** A place in a ring. A new one is a ring of its own. Joining and leaving take constant time, and make no garbage. */
export class Place<T> {
  previous: Place<T> = this;
  next: Place<T> = this;

  /** The head of a ring has no member, and the oldest place follows it. */
  constructor(readonly member?: T) {}

  get isAlone(): boolean {
    return this.next === this;
  }

  joinLast(head: Place<T>): void {
    this.previous = head.previous;
    this.next = head;
    head.previous = head.previous.next = this;
  }

  leave(): void {
    this.previous.next = this.next;
    this.next.previous = this.previous;
    this.previous = this.next = this;
  }
}
