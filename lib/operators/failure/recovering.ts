import type { Subscription } from 'rxjs';
import { checkFunction } from '../../core/checks';
import type { OnThrow } from '../../core/defect';
import type { UntypedOperator } from '../../runtime/cast';
import { Link } from '../../runtime/link';
import { operate } from '../../runtime/operate';
import { follow } from '../../runtime/source';
import { callHandler } from './callHandler';

const CURE = 'return fail(failure) instead';

/** Goes on with a fallback after a failure or after a Defect. */
export function recovering<E>(
  name: string,
  event: 'failure' | 'defect',
  handler: (error: E) => unknown,
  onThrow?: OnThrow,
): UntypedOperator {
  checkFunction(name, 'handler', handler);
  return operate(
    name,
    (downstream) => {
      const recover = (error: unknown, link: Subscription): void => {
        link.unsubscribe();
        const fallback = onThrow ? handler(error as E) : callHandler(name, CURE, handler, error as E);
        follow(name, fallback, new Link(name, downstream, {}));
      };
      return event === 'failure' ? { failure: recover } : { defect: recover };
    },
    onThrow,
  );
}
