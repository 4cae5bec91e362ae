import { Observable } from 'rxjs';
import { checkOptionalFunction } from '../core/checks';
import type { OnThrow } from '../core/defect';
import { asPublisher } from './cast';
import type { Untyped, UntypedOperator } from './cast';
import { observe, raise } from './link';
import type { Downstream, Handlers, Subscribable } from './link';
import { ascend, atCheckpoint, checkpoint, descend } from './stack';

/** Makes a Publisher that runs `start` for each subscriber. A throw from `start` is a Defect. */
export function publisher(name: string, start: (downstream: Downstream) => void): Untyped {
  function subscribe(downstream: Downstream): void {
    if (atCheckpoint())
      return checkpoint(subscribe.bind(null, downstream), raise.bind(null, name, downstream));
    descend();
    try {
      start(downstream);
    } catch (thrown) {
      raise(name, downstream, thrown);
    } finally {
      ascend();
    }
  }
  const observable: Subscribable = new Observable(subscribe);
  observable['~subscribe'] = subscribe;
  return asPublisher(observable);
}

/** Makes an operator from handlers. `react` runs once per subscription, so its variables are fresh state. */
export function operate<T, E = unknown>(
  name: string,
  react: (downstream: Downstream) => Handlers<T, E>,
  onThrow?: OnThrow,
): UntypedOperator {
  checkOptionalFunction(name, 'onThrow', onThrow);
  return (source) =>
    publisher(name, (downstream) => observe(name, source, downstream, react(downstream), onThrow));
}
