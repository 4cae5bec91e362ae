/** First in, first out, in amortised constant time. `Array.shift` is linear on long arrays. */
export class Queue<T> {
  size = 0;
  private back: T[] = [];
  private front: T[] = [];

  push(item: T): void {
    this.size++;
    this.back.push(item);
  }

  /** The queue must not be empty. */
  shift(): T {
    this.size--;
    if (this.front.length === 0) {
      const emptied = this.front;
      this.front = this.back.reverse();
      this.back = emptied;
    }
    return this.front.pop() as T;
  }
}
