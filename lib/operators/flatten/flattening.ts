import { noop } from 'rxjs';
import type { Subscription } from 'rxjs';
import { checkFunction } from '../../core/checks';
import type { BufferOptions } from '../../runtime/buffer';
import type { UntypedOperator } from '../../runtime/cast';
import { group } from '../../runtime/group';
import { Link } from '../../runtime/link';
import type { Handlers } from '../../runtime/link';
import { operate } from '../../runtime/operate';
import type { Room } from '../../runtime/room';
import { follow } from '../../runtime/source';
import { trampoline } from '../../runtime/trampoline';
import { Places } from './places';

export interface Flattening {
  readonly maxPublishers?: number;
  readonly buffer?: BufferOptions<unknown> | undefined;
  /** Makes its room. Without this, it has that of its subscriber. */
  readonly room?: ((places: { readonly free: number }) => Room) | undefined;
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
    const places = new Places<T>(options.maxPublishers ?? Infinity, options.buffer);
    const room = options.room?.(places);
    let hasUpstreamFinished = false;

    const onFinish = (inner?: Subscription): void => {
      places.vacate(inner);
      advance();
      room?.eased?.();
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
      if (returned instanceof Promise && returned.constructor === Promise) {
        promised ??= new Link(name, downstream, forPromises);
        return void returned.then(onResolved, onRejected);
      }
      const link = new Link(name, downstream, {
        own: noop,
        complete(inner) {
          membership.leave();
          onFinish(inner);
        },
      });
      const membership = join(link);
      follow(name, returned, link);
    };
    const advance = trampoline(() => {
      while (places.canAdmitNext && !downstream.closed) start(places.admitNext());
      if (hasUpstreamFinished && places.isEmpty) downstream.complete();
    });
    return {
      next(value) {
        if (places.admit(value, downstream)) start(value);
      },
      complete() {
        hasUpstreamFinished = true;
        advance();
      },
      room,
    };
  });
}
