import { Subscription } from 'rxjs';
import { badArgument } from '../core/checks';
import { classify, report } from '../core/defect';
import { finishWith } from '../runtime/downstream';
import { observe, raise } from '../runtime/link';
import type { Downstream, Handlers } from '../runtime/link';
import { once } from '../runtime/room';
import { nest } from '../runtime/stack';
import { NOWHERE } from '../runtime/terminal';
import type { Publisher } from '../types/publisher';

/**
 * What `wait` yields to its task. Use it to annotate a helper: `Generator<Wait<E>, T>`.
 *
 * If a helper waits inside `finally`, call it as `yield* wait(task(helper))` and never as `yield* helper()`.
 * JavaScript's `yield*` forgets a failure or a cancel once the helper has paused, and the caller would go on with
 * `undefined`.
 */
export interface Wait<Failure> {
  /** The source to wait for. */
  readonly '~wait': Publisher<unknown, Failure>;
}

/** What the generator is doing, or is to do next. */
type State = 'resuming' | 'unwinding' | 'running' | 'waiting' | 'done';

/** How the task ends once its `finally` blocks have run. The first reason stands, except against a Defect. */
type Ending = { kind: 'return' | 'empty' | 'cancel' } | { kind: 'failure' | 'defect'; error: unknown };

/** Drives one subscription's generator to its end, which may be after a cancel if a `finally` block waits. */
export function drive(steps: Generator<Wait<unknown>, unknown, unknown>, downstream: Downstream): void {
  let state: State = 'resuming';
  let ending: Ending = { kind: 'return' };
  let isAdvancing = false;
  let received: unknown;
  let awaited = Subscription.EMPTY;

  /** Stops waiting, and goes on from the `wait` or jumps to the next `finally` block. */
  function proceed(next: 'resuming' | 'unwinding'): void {
    // The state comes first, so that a cancel from the source's teardown has the last word.
    state = next;
    awaited.unsubscribe();
    // Tasks that wait for tasks hand their values down through here.
    if (!isAdvancing) nest(advance, undefined, undefined);
  }

  function unwind(reason: Ending): void {
    if (ending.kind === 'defect' && reason.kind === 'defect') report(reason.error);
    else if (ending.kind === 'return' || reason.kind === 'defect') ending = reason;
    proceed('unwinding');
  }

  function finish(returned: unknown): void {
    state = 'done';
    if (ending.kind === 'return') finishWith(downstream, returned);
    else if (ending.kind === 'defect') raise('task', downstream, ending.error);
    else if (ending.kind === 'failure') downstream.error(ending.error);
    else if (ending.kind === 'empty') downstream.complete();
  }

  const handlers: Handlers<unknown> = {
    own(link) {
      awaited = link;
    },
    next(value) {
      received = value;
      proceed('resuming');
    },
    complete: () => unwind({ kind: 'empty' }),
    failure: (error) => unwind({ kind: 'failure', error }),
    defect: (error) => unwind({ kind: 'defect', error }),
    room: once,
  };

  function step(): void {
    const isUnwinding = state === 'unwinding';
    state = 'running';
    try {
      const { done, value } = isUnwinding ? steps.return(undefined) : steps.next(received);
      if (done) {
        finish(value);
      } else if (state === 'running') {
        // Otherwise the body itself has cancelled the task.
        const source = value?.['~wait'] ?? badArgument('task', 'each yield', 'yield* wait()', value);
        state = 'waiting';
        observe('task', source, NOWHERE, handlers);
      }
    } catch (thrown) {
      unwind({ kind: 'defect', error: classify('task', thrown) });
    }
  }

  /** A source that answers at once finds this loop under way, so the stack does not grow. */
  function advance(): void {
    if (isAdvancing) return;
    isAdvancing = true;
    while (state === 'resuming' || state === 'unwinding') step();
    isAdvancing = false;
  }

  downstream.add(() => {
    if (state !== 'done' && ending.kind === 'return') unwind({ kind: 'cancel' });
  });
  advance();
}
