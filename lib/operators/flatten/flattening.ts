import { noop } from 'rxjs';
import type { Subscription } from 'rxjs';
import { checkFunction } from '../../core/checks';
import { isPlainPromise } from '../../core/promises';
import type { BufferOptions } from '../../runtime/buffer';
import type { UntypedOperator } from '../../runtime/cast';
import { group } from '../../runtime/group';
import { Link } from '../../runtime/link';
import type { Handlers } from '../../runtime/handlers';
import { operate } from '../../runtime/operate';
import { notify } from '../../runtime/backpressure/limit';
import type { Backpressure } from '../../runtime/backpressure/limit';
import { follow } from '../../runtime/source';
import { trampoline } from '../../runtime/trampoline';
import { Slots } from './slots';

export interface Flattening {
  readonly maxPublishers?: number;
  readonly buffer?: BufferOptions<unknown> | undefined;
  /** Without this, the operator has the capacity of its subscriber. */
  readonly backpressure?: ((slots: { readonly free: number }) => Backpressure) | undefined;
}

/** Turns each value into a source, and merges their outputs. */
export function flattening<T>(
  name: string,
  transform: (value: T) => unknown,
  options: Flattening = {},
): UntypedOperator {
  checkFunction(name, 'transform', transform);
  return operate<T>(name, (downstream) => {
    const join = group(downstream);
    const slots = new Slots<T>(options.maxPublishers ?? Infinity, options.buffer);
    const backpressure = options.backpressure?.(slots);
    let hasUpstreamFinished = false;

    const onFinish = (inner?: Subscription): void => {
      slots.release(inner);
      advance();
      notify(backpressure);
    };
    // A promise has nothing to cancel, so one link serves all of them.
    let promised: Link<unknown> | undefined;
    const onResolved = (output: unknown): void => promised?.next(output);
    const onRejected = (reason: unknown): void => promised?.error(reason);
    const forPromises: Handlers<unknown> = {
      next(output) {
        downstream.next(output);
        if (!downstream.closed) onFinish();
      },
    };

    const start = (value: T): void => {
      const returned = transform(value);
      if (isPlainPromise(returned)) {
        promised ??= new Link(name, downstream, forPromises);
        return void returned.then(onResolved, onRejected);
      }
      const link = new Link(name, downstream, {
        own: noop,
        complete(inner) {
          membership.remove();
          onFinish(inner);
        },
      });
      const membership = join(link);
      follow(name, returned, link);
    };
    const advance = trampoline(() => {
      while (slots.hasNext && !downstream.closed) start(slots.takeNext());
      if (hasUpstreamFinished && slots.isEmpty) downstream.complete();
    });
    return {
      next(value) {
        if (slots.take(value, downstream)) start(value);
      },
      complete() {
        hasUpstreamFinished = true;
        advance();
      },
      backpressure,
    };
  });
}
