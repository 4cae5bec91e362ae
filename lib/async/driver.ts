import { Subscription } from 'rxjs';
import { badArgument } from '../core/checks';
import { classify, report } from '../core/defect';
import { finishWith } from '../runtime/downstream';
import { observe } from '../runtime/link';
import { raise } from '../runtime/downstream';
import type { Downstream } from '../runtime/downstream';
import type { Handlers } from '../runtime/handlers';
import { ONE_VALUE } from '../runtime/backpressure/limit';
import { isRetry } from '../runtime/retrying';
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

type Steps = Generator<Wait<unknown>, unknown, unknown>;

/** What the generator is doing, or is to do next. */
type State = 'resuming' | 'unwinding' | 'running' | 'waiting' | 'done';

/** How the task ends once its `finally` blocks have run. The first reason stands, except against a Defect. */
type Ending = { kind: 'return' | 'empty' | 'cancel' } | { kind: 'failure' | 'defect'; error: unknown };

/** Drives one subscription's generator to its end, which may be after a cancel if a `finally` block waits. */
export class Driver {
  private state: State = 'resuming';
  private ending: Ending = { kind: 'return' };
  private isAdvancing = false;
  private received: unknown = undefined;
  private awaited = Subscription.EMPTY;
  /** Looked up once: each generator function has a prototype of its own, which would undo the optimised loop. */
  private readonly resume: Steps['next'];

  private readonly handlers: Handlers<unknown> = {
    own: (link) => {
      this.awaited = link;
    },
    next: (value) => {
      this.received = value;
      this.proceed('resuming');
    },
    complete: () => this.unwind({ kind: 'empty' }),
    failure: (error) => this.unwind({ kind: 'failure', error }),
    defect: (error) => this.unwind({ kind: 'defect', error }),
    backpressure: ONE_VALUE,
    isRetry: () => isRetry(this.downstream),
  };

  constructor(
    private readonly steps: Steps,
    private readonly downstream: Downstream,
  ) {
    this.resume = steps.next;
  }

  start(): void {
    this.downstream.add(() => {
      if (this.state !== 'done' && this.ending.kind === 'return') this.unwind({ kind: 'cancel' });
    });
    Driver.advance(this);
  }

  /** A source that answers at once finds this loop under way, so the stack does not grow. */
  private static advance(driver: Driver): void {
    if (driver.isAdvancing) return;
    driver.isAdvancing = true;
    while (driver.state === 'resuming' || driver.state === 'unwinding') driver.step();
    driver.isAdvancing = false;
  }

  private step(): void {
    const isUnwinding = this.state === 'unwinding';
    this.state = 'running';
    try {
      const { done, value } = isUnwinding
        ? this.steps.return(undefined)
        : this.resume.call(this.steps, this.received);
      if (done) {
        this.finish(value);
      } else if (this.state === 'running') {
        // Otherwise the body itself has cancelled the task.
        const source = value?.['~wait'] ?? badArgument('task', 'each yield', 'yield* wait()', value);
        this.state = 'waiting';
        observe('task', source, NOWHERE, this.handlers);
      }
    } catch (thrown) {
      this.unwind({ kind: 'defect', error: classify('task', thrown) });
    }
  }

  /** Stops waiting, and goes on from the `wait` or jumps to the next `finally` block. */
  private proceed(next: 'resuming' | 'unwinding'): void {
    // The state comes first, so that a cancel from the source's teardown has the last word.
    this.state = next;
    this.awaited.unsubscribe();
    // Tasks that wait for tasks hand their values down through here.
    if (!this.isAdvancing) nest(Driver.advance, this, undefined);
  }

  private unwind(reason: Ending): void {
    if (this.ending.kind === 'defect' && reason.kind === 'defect') report(reason.error);
    else if (this.ending.kind === 'return' || reason.kind === 'defect') this.ending = reason;
    this.proceed('unwinding');
  }

  private finish(returned: unknown): void {
    const { ending, downstream } = this;
    this.state = 'done';
    if (ending.kind === 'return') finishWith(downstream, returned);
    else if (ending.kind === 'defect') raise('task', downstream, ending.error);
    else if (ending.kind === 'failure') downstream.error(ending.error);
    else if (ending.kind === 'empty') downstream.complete();
  }
}
