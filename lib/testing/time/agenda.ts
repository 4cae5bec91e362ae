/** Something to do at a frame. Without `work`, it has been cancelled. */
export interface Entry {
  due: number;
  /** Decides between entries that are due in one frame. */
  readonly order: number;
  work: (() => void) | undefined;
}

const isBefore = (a: Entry, b: Entry): boolean => (a.due === b.due ? a.order < b.order : a.due < b.due);

/** Entries in the order in which they are due, as a binary heap. RxJS sorts a list for each, which takes linear time. */
export class Agenda<T extends Entry> {
  private readonly heap: T[] = [];

  add(entry: T): void {
    const { heap } = this;
    let index = heap.length;
    while (index > 0 && isBefore(entry, heap[(index - 1) >> 1])) {
      heap[index] = heap[(index - 1) >> 1];
      index = (index - 1) >> 1;
    }
    heap[index] = entry;
  }

  /** The next entry that has not been cancelled. */
  first(): T | undefined {
    while (this.heap.length > 0 && !this.heap[0].work) this.removeFirst();
    return this.heap[0];
  }

  removeFirst(): void {
    const { heap } = this;
    const last = heap.pop();
    if (!last || heap.length === 0) return;
    let index = 0;
    for (let child = 1; child < heap.length; child = 2 * index + 1) {
      if (child + 1 < heap.length && isBefore(heap[child + 1], heap[child])) child++;
      if (!isBefore(heap[child], last)) break;
      heap[index] = heap[child];
      index = child;
    }
    heap[index] = last;
  }

  clear(): void {
    this.heap.length = 0;
  }
}
