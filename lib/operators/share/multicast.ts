import { Subject } from 'rxjs';
import { checkKind } from '../../core/checks';
import { classify } from '../../core/defect';
import type { PublisherLike } from '../../types/publisher';
import { connectable } from './connectable';
import type { ConnectablePublisher } from './connectable';

function checkSubject(subject: unknown): Subject<unknown> {
  checkKind('multicast', 'subject', 'a Subject', subject, 'next');
  return subject as Subject<unknown>;
}

/** A factory that throws gives a subject that ends every subscriber with the Defect. */
function subjectFrom(factory: () => unknown): Subject<unknown> {
  try {
    return checkSubject(factory());
  } catch (thrown) {
    const broken = new Subject<unknown>();
    broken.error(classify('multicast', thrown));
    return broken;
  }
}

/**
 * Sends the upstream through a subject once you call `connect()`. The failure type of a plain RxJS Subject is
 * `unknown`.
 *
 * A factory runs once, on first use, and must return a new subject. If it returns one that other code has subscribed
 * to, that code gets the upstream's failure, even if the subject's type says that it cannot fail. If you pass the
 * subject itself, its type is checked.
 *
 * - Failure: the subject's, which must admit the upstream's; with a factory, the union of both.
 * - Combine: `multicast(subject:)`, `multicast(_:)`.
 * - RxJS: takes no selector, and does not call the factory again after an ending.
 *
 * @example
 * ```ts
 * const prices = just(5).pipe(multicast(() => currentValueSubject(0)));
 * sink(prices, console.log);
 * // => 0
 * prices.connect();
 * // => 5
 * ```
 */
export function multicast<T, F>(
  factory: () => PublisherLike<T, F> & Pick<Subject<T>, 'next'>,
): <E>(source: PublisherLike<T, E>) => ConnectablePublisher<T, E | F>;
/** Sends the upstream through `subject` once you call `connect()`. The subject must admit its failure. */
export function multicast<T, F>(
  subject: PublisherLike<T, F> & Pick<Subject<T>, 'next'>,
): (source: PublisherLike<T, F>) => ConnectablePublisher<T, F>;
export function multicast(
  subject: unknown,
): (source: PublisherLike<unknown>) => ConnectablePublisher<never, never> {
  const given = typeof subject === 'function' ? undefined : checkSubject(subject);
  return (source) => connectable('multicast', source, () => given ?? subjectFrom(subject as () => unknown));
}

/**
 * Holds the upstream back until you call `connect()`, so that several subscribers can attach first.
 *
 * - Failure: unchanged.
 * - Combine: `makeConnectable()`.
 *
 * @example
 * ```ts
 * const news = just('hello').pipe(makeConnectable());
 * sink(news, (text) => console.log('a', text));
 * sink(news, (text) => console.log('b', text));
 * news.connect();
 * // => a hello
 * // => b hello
 * ```
 */
export function makeConnectable(): <T, E>(source: PublisherLike<T, E>) => ConnectablePublisher<T, E> {
  return (source) => connectable('makeConnectable', source, () => new Subject());
}
