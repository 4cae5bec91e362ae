import * as rx from 'rxjs';
import type { UnaryFunction as Step } from 'rxjs';
import type { GenericPipeOnTypeScript54 } from './genericPipe';
import { retyped } from './guard';

// These are RxJS's signatures, with the result written out. Our operators make that result generic in the failure.
// If it were a named type such as `UnaryFunction`, the compiler would not fill in the caller's type parameters.

/** Composes functions from left to right. A pipe of typed operators keeps the failure of the stream that it gets. */
export const pipe: GenericPipeOnTypeScript54 & {
  // Generated from scripts/pipes/ladders.mjs. Edit that file, and run `npm run pipes`.
  <T, A>(fn1: Step<T, A>): (source: T) => A;
  <T, A, B>(fn1: Step<T, A>, fn2: Step<A, B>): (source: T) => B;
  <T, A, B, C>(fn1: Step<T, A>, fn2: Step<A, B>, fn3: Step<B, C>): (source: T) => C;
  <T, A, B, C, D>(fn1: Step<T, A>, fn2: Step<A, B>, fn3: Step<B, C>, fn4: Step<C, D>): (source: T) => D;
  <T, A, B, C, D, E>(
    fn1: Step<T, A>,
    fn2: Step<A, B>,
    fn3: Step<B, C>,
    fn4: Step<C, D>,
    fn5: Step<D, E>,
  ): (source: T) => E;
  <T, A, B, C, D, E, F>(
    fn1: Step<T, A>,
    fn2: Step<A, B>,
    fn3: Step<B, C>,
    fn4: Step<C, D>,
    fn5: Step<D, E>,
    fn6: Step<E, F>,
  ): (source: T) => F;
  <T, A, B, C, D, E, F, G>(
    fn1: Step<T, A>,
    fn2: Step<A, B>,
    fn3: Step<B, C>,
    fn4: Step<C, D>,
    fn5: Step<D, E>,
    fn6: Step<E, F>,
    fn7: Step<F, G>,
  ): (source: T) => G;
  <T, A, B, C, D, E, F, G, H>(
    fn1: Step<T, A>,
    fn2: Step<A, B>,
    fn3: Step<B, C>,
    fn4: Step<C, D>,
    fn5: Step<D, E>,
    fn6: Step<E, F>,
    fn7: Step<F, G>,
    fn8: Step<G, H>,
  ): (source: T) => H;
  <T, A, B, C, D, E, F, G, H, I>(
    fn1: Step<T, A>,
    fn2: Step<A, B>,
    fn3: Step<B, C>,
    fn4: Step<C, D>,
    fn5: Step<D, E>,
    fn6: Step<E, F>,
    fn7: Step<F, G>,
    fn8: Step<G, H>,
    fn9: Step<H, I>,
  ): (source: T) => I;
  // End of the generated overloads.
} & typeof rx.pipe = /* @__PURE__ */ retyped(rx.pipe);
