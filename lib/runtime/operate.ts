import { Observable } from 'rxjs';
import { checkOptionalFunction } from '../core/checks';
import type { OnThrow } from '../core/defect';
import { asPublisher } from './cast';
import type { Untyped, UntypedOperator } from './cast';
import type { Downstream } from './downstream';
import type { Handlers } from './handlers';
import { observe } from './link';
import { subscribeTo } from './startable';
import type { Startable } from './startable';

/** Makes a Publisher that runs `start` for each subscriber. A throw from `start` is a Defect. */
export function publisher(name: string, start: (downstream: Downstream) => void): Untyped {
  const observable = new Observable(subscribeTo) as Startable;
  observable['~name'] = name;
  observable['~start'] = start;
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
