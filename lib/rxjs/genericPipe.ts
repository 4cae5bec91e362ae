// Two more overloads of the `pipe` function, which exist only on TypeScript 5.4. Delete this file with its support.
//
// In `<T>() => pipe(filter<T>(Boolean), take(2))`, the compiler makes the result generic in the failure, as the first
// operator is. Version 5.4 never fills in the `T` of a function type that it has made in that way, so no stream fits
// the result. These overloads declare a generic result instead. They apply the operators to a stream whose failure is
// a placeholder, and put the real failure wherever the placeholder is left at the end.
import type { UnaryFunction as Step } from 'rxjs';
import type { ConnectablePublisher } from '../operators/share/connectable';
import type { Fits } from '../types/fits';
import type { OutputOperator } from '../types/operators';
import type { Publisher, PublisherLike } from '../types/publisher';
import type { FailureOf, OutputOf } from '../types/source';
import type { Gapless, Nothing, Stream } from '../types/steps';
import type { IfUnknown } from './types';

type UpstreamFailure = { readonly '~upstream': true };

type Restored<Failure, E> = Failure extends UpstreamFailure ? E : Failure;

/** A copy of `T`, to which `T` is assignable unless there is a type parameter somewhere in it. */
type Copy<T> = T extends object ? { [K in keyof T]: Copy<T[K]> } : T;

/** This is `never` if there is a type parameter in `T`. */
type Concrete<T, _> = Fits<T, Copy<T>, _>;

/** A window, a group or a Result, with the real failure. */
type RestoredInside<Output, E> = Output extends Stream
  ? Publisher<OutputOf<Output>, Restored<FailureOf<Output>, E>> &
      (Output extends { readonly key: infer K } ? { readonly key: K } : unknown)
  : Output extends { readonly ok: false; readonly error: infer Failure }
    ? { readonly ok: false; readonly error: Restored<Failure, E> }
    : Output;

/** Some operators put the upstream's failure into their output. */
type RestoredOutput<Output, E, _> =
  true extends Fits<UpstreamFailure, Extract<FailureOf<Output>, UpstreamFailure>, _>
    ? RestoredInside<Output, E>
    : Output;

type Composed<T, Last, _> = <E>(
  source: PublisherLike<T, E>,
) => Last extends ConnectablePublisher<infer Output, infer Failure>
  ? ConnectablePublisher<RestoredOutput<Output, E, _>, Restored<Failure, E>>
  : Last extends Stream
    ? Publisher<RestoredOutput<OutputOf<Last>, E, _>, Restored<FailureOf<Last>, E>>
    : Last;

/** As the type of `this`, it lets an overload apply only if `T` is `never`. */
type IfNever<T> = [T] extends [never] ? unknown : never;

/** As the type of `this`, it rules out a later operator of type `any`, from which no result can be inferred. */
type NotAny<Gap> = unknown extends Gap ? never : unknown;

/**
 * Evaluates to `R`. The type that the call is expected to have, if there is one, is inferred as `Expected`. Inside
 * another `pipe`, only the parameter of that type is known so far, and is inferred instead.
 */
type Expecting<Expected, R> = [Expected] extends [never] ? R : Expected | ((source: Expected) => unknown);

interface Overloads {
  /**
   * Never applies. Trying it makes the compiler work out the first operator, which decides whether the next overload
   * applies. It gets that far only if every argument is a call of a generic function, which counts as `never` at first.
   * A function literal must stop it, because the next overload would fix the literal's parameter type for good.
   */
  <T, A = never, Expected = never>(
    this: IfNever<A | Expected>,
    fn1: [A] extends [never] ? never : Step<T, A>,
    ...rest: never[]
  ): Expecting<Expected, never>;
  // Generated from scripts/pipes/ladders.mjs. Edit that file, and run `npm run pipes`.
  /** Composes operators of which the first is generic, where no type is declared for the result. */
  <
    T,
    A,
    F = never,
    R2 = Publisher<A, UpstreamFailure | F>,
    R3 = R2,
    R4 = R3,
    R5 = R4,
    R6 = R5,
    R7 = R6,
    R8 = R7,
    R9 = R8,
    Gap extends Nothing = never,
    Expected = never,
    Erased = never,
    _ = unknown,
  >(
    this: IfNever<Expected> &
      IfNever<Concrete<[T, A, F], _>> &
      IfUnknown<Erased> &
      Gapless<Gap> &
      NotAny<Gap>,
    fn1: OutputOperator<T, A, F> & Step<never, PublisherLike<unknown, Erased>>,
    fn2: Step<Publisher<A, UpstreamFailure | F>, R2> | Gap | void,
    fn3: Step<R2, R3> | Gap | void,
    fn4: Step<R3, R4> | Gap | void,
    fn5: Step<R4, R5> | Gap | void,
    fn6: Step<R5, R6> | Gap | void,
    fn7: Step<R6, R7> | Gap | void,
    fn8: Step<R7, R8> | Gap | void,
    fn9: Step<R8, R9> | Gap | void,
  ): Expecting<Expected, Composed<T, R9, _>>;
  // End of the generated overloads.
}

/** A type cannot ask for the compiler's version, but the standard library has had a narrower `style` since 5.5. */
export type GenericPipeOnTypeScript54 = string extends Intl.NumberFormatOptions['style']
  ? Overloads
  : unknown;
