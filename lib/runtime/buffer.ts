import { badArgument, checkCount, checkObject } from '../core/checks';
import type { Queue } from './queue';

/** Bounds a queue of values that wait for their turn. This is Combine's `buffer`. */
export interface BufferOptions<F = never> {
  /** How many values may wait. */
  readonly size: number;
  /** What one more does: it is dropped, it pushes out the oldest, or it ends the stream with this failure. */
  readonly whenFull: 'dropNewest' | 'dropOldest' | (() => F);
}

export function checkBuffer(name: string, buffer: BufferOptions<unknown> | undefined): void {
  if (buffer === undefined) return;
  checkObject(name, 'buffer', buffer);
  const { size, whenFull } = buffer;
  checkCount(name, 'size', size);
  if (whenFull !== 'dropNewest' && whenFull !== 'dropOldest' && typeof whenFull !== 'function') {
    badArgument(name, 'whenFull', "'dropNewest', 'dropOldest' or a function", whenFull);
  }
}

/** Queues `value` within the bounds of `buffer`. The first `spare` values have a slot already, and do not count. */
export function offer<T>(
  queue: Queue<T>,
  value: T,
  buffer: BufferOptions<unknown> | undefined,
  target: { error(failure: unknown): void },
  spare = 0,
): void {
  if (!buffer || queue.size < buffer.size + spare) {
    queue.push(value);
  } else if (buffer.whenFull === 'dropOldest') {
    queue.push(value);
    queue.shift();
  } else if (buffer.whenFull !== 'dropNewest') {
    target.error(buffer.whenFull());
  }
}
