import { noop } from 'rxjs';
import { isPlainPromise } from '../../core/promises';
import { NOTHING, notify } from '../../runtime/backpressure/limit';
import type { Backpressure } from '../../runtime/backpressure/limit';
import type { Downstream } from '../../runtime/downstream';
import { group } from '../../runtime/group';
import type { Handlers } from '../../runtime/handlers';
import { Link } from '../../runtime/link';
import { Queue } from '../../runtime/queue';
import { follow } from '../../runtime/source';
import { trampoline } from '../../runtime/trampoline';
import { Slots, workingAhead } from './slots';

/** How many values an inner `pull` or `paginate` may read before its turn. Node's object streams keep as many. */
const READ_AHEAD = 16;

/** An inner source, in a list that has the order of the inputs. */
class Inner {
  readonly outputs = new Queue<unknown>();
  isFinished = false;
  backpressure: Backpressure | undefined = undefined;
  next: Inner | undefined = undefined;
}

/** One subscription to `flatMapInOrder`. The oldest inner source emits, and the others queue their outputs. */
export function ordering<T>(
  name: string,
  transform: (value: T) => unknown,
  maxPublishers: number,
  downstream: Downstream,
): Handlers<T> {
  const join = group(downstream);
  const slots = new Slots<T>(maxPublishers, undefined);
  const backpressure = maxPublishers < Infinity ? workingAhead(slots) : undefined;
  // A link without handlers guards the stack, should this operator be used recursively.
  const output = new Link<unknown>(name, downstream, {});
  let oldest: Inner | undefined;
  let newest: Inner | undefined;
  let hasUpstreamFinished = false;

  const advance = trampoline(() => {
    while (output.state === 'open') {
      if (oldest?.outputs.size) {
        output.next(oldest.outputs.shift());
      } else if (oldest?.isFinished) {
        oldest = oldest.next;
        slots.release();
      } else if (slots.hasNext) {
        start(slots.takeNext());
      } else {
        if (hasUpstreamFinished && slots.isEmpty) output.complete();
        return;
      }
    }
  });
  const onFinish = (inner: Inner): void => {
    inner.isFinished = true;
    if (inner !== oldest) return;
    advance();
    notify(oldest?.backpressure);
    notify(backpressure);
  };
  // A promise has nothing to cancel, so one link serves all of them.
  const promised = new Link<Inner>(name, downstream, { next: onFinish });
  const onRejected = (reason: unknown): void => promised.error(reason);

  const subscribe = (inner: Inner, source: unknown): void => {
    const { outputs } = inner;
    const hasTurn = (): boolean => inner === oldest && outputs.size === 0;
    inner.backpressure = {
      capacity: () => (hasTurn() ? Infinity : READ_AHEAD - outputs.size),
      neededDownstream: (count) => (hasTurn() ? count : NOTHING),
    };
    const link = new Link<unknown>(name, output, {
      own: noop,
      next: (value) => (hasTurn() ? output.next(value) : outputs.push(value)),
      complete() {
        membership.remove();
        link.unsubscribe();
        onFinish(inner);
      },
      backpressure: inner.backpressure,
    });
    const membership = join(link);
    follow(name, source, link);
  };
  const start = (value: T): void => {
    // It joins the list first, in case `transform` makes the upstream send another value.
    const inner = new Inner();
    if (oldest && newest) newest.next = inner;
    else oldest = inner;
    newest = inner;

    const source = transform(value);
    if (!isPlainPromise(source)) return subscribe(inner, source);
    source.then((result) => {
      inner.outputs.push(result);
      promised.next(inner);
    }, onRejected);
  };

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
}
