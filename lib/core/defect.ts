import { Observable } from 'rxjs';
import { messageOf } from './describe';

// A registered symbol, so that every copy of the package agrees on it.
const BRAND = /* @__PURE__ */ Symbol.for('rxjs-combine.Defect');

/**
 * A bug, as opposed to a failure: what a throw becomes in any callback not marked `try`. It ends the stream
 * and passes every failure handler untouched. `cause` is the thrown value.
 *
 * Its `stack` starts with the frames of its cause, so an error tracker points at your code. If you pass an `async`
 * callback where nothing waits for its promise, as to `future`, a rejection becomes a Defect too.
 *
 * @example
 * ```ts
 * const broken = just('{').pipe(map((text) => JSON.parse(text)), replaceError('unused'));
 * sink(broken, { defect: (defect) => console.log(defect.cause instanceof SyntaxError) });
 * // => true
 * ```
 */
export class Defect extends Error {
  declare readonly name: 'Defect';
  declare readonly cause: unknown;

  /** `origin` names the operator in the message. */
  constructor(cause: unknown, origin?: string) {
    const prefix = origin ? `${origin}: ` : '';
    const message = messageOf(cause);
    super(message.startsWith(prefix) ? message : prefix + message, { cause });
    this.name = 'Defect';
    // Loggers point at the first frame, which should be where the bug is. V8 puts the message before the frames.
    const stack = (cause as Error | undefined)?.stack;
    if (typeof stack === 'string') this.stack = stack.replace(/^.*?(?=\n +at )/s, () => `${this}`);
    Object.defineProperty(this, BRAND, { value: true });
  }
}

/**
 * Tells whether a value is a Defect. Unlike `instanceof`, it recognises one from another copy of the package.
 *
 * @example
 * ```ts
 * console.log(isDefect(new Defect('bug')), isDefect(new Error('failure')));
 * // => true false
 * ```
 */
export function isDefect(value: unknown): value is Defect {
  return typeof value === 'object' && (value as { [BRAND]?: true } | null)?.[BRAND] === true;
}

/** Turns what a `try` callback threw into a failure. */
export type OnThrow = (thrown: unknown) => unknown;

/**
 * Decides what a throw inside `name` puts on the error channel: a failure where there is an `onThrow`, which
 * marks a `try` callback, and otherwise a Defect. A Defect stays as it is.
 */
export function classify(name: string, thrown: unknown, onThrow?: OnThrow): unknown {
  if (isDefect(thrown)) return thrown;
  if (!onThrow) return new Defect(thrown, name);
  try {
    return onThrow(thrown);
  } catch (thrownAgain) {
    return classify(name, thrownAgain);
  }
}

/** Hands an error to RxJS's unhandled-error report. */
export function report(error: unknown): void {
  new Observable((subscriber) => subscriber.error(error)).subscribe();
}
