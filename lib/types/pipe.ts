import type { Observable, OperatorFunction, UnaryFunction as Step } from 'rxjs';
import type { Publisher } from './publisher';
import type { FailureOf, OutputOf } from './source';
import type { Gapless, Last, Nothing, Piped, PipedLast, Refused, Stream } from './steps';

type AnyStep = Step<never, Stream>;

type PlainOperator<T, R> = NoInfer<OperatorFunction<T, R>>;

/**
 * The `pipe` of a Publisher. It must not have more overloads than Observable's. When a Publisher is passed to a function
 * that takes an `Observable<T>`, the compiler infers `T` by pairing the two lists of overloads from the end, and only our
 * first overload gives the right `T` when it is paired with `pipe(): Observable<T>`.
 */
export interface Pipe<out Output, out Failure, out Whole> extends SharedOverloads {
  // Generated from scripts/pipes/ladders.mjs. Edit that file, and run `npm run pipes`.
  /** Returns the publisher itself. */
  (): Publisher<Output, Failure>;
  /** Applies operators from left to right, tracking the failure type. */
  <Expected, R1 extends Last<Expected>>(op1: Step<Whole, R1>): Piped<R1, Expected>;
  /** Applies operators from left to right, tracking the failure type. */
  <Expected, R1, R2 extends Last<Expected>>(op1: Step<Whole, R1>, op2: Step<R1, R2>): Piped<R2, Expected>;
  /** Applies operators from left to right, tracking the failure type. */
  <Expected, R1, R2, R3 extends Last<Expected>>(
    op1: Step<Whole, R1>,
    op2: Step<R1, R2>,
    op3: Step<R2, R3>,
  ): Piped<R3, Expected>;
  /** Applies operators from left to right, tracking the failure type. */
  <Expected, R1, R2, R3, R4 extends Last<Expected>>(
    op1: Step<Whole, R1>,
    op2: Step<R1, R2>,
    op3: Step<R2, R3>,
    op4: Step<R3, R4>,
  ): Piped<R4, Expected>;
  /** Applies operators from left to right, tracking the failure type. */
  <Expected, R1, R2, R3, R4, R5 extends Last<Expected>>(
    op1: Step<Whole, R1>,
    op2: Step<R1, R2>,
    op3: Step<R2, R3>,
    op4: Step<R3, R4>,
    op5: Step<R4, R5>,
  ): Piped<R5, Expected>;
  /** Applies operators from left to right, tracking the failure type. */
  <Expected, R1, R2, R3, R4, R5, R6 extends Last<Expected>>(
    op1: Step<Whole, R1>,
    op2: Step<R1, R2>,
    op3: Step<R2, R3>,
    op4: Step<R3, R4>,
    op5: Step<R4, R5>,
    op6: Step<R5, R6>,
  ): Piped<R6, Expected>;
  /** Applies operators from left to right, tracking the failure type. */
  <Expected, R1, R2, R3, R4, R5, R6, R7 extends Last<Expected>>(
    op1: Step<Whole, R1>,
    op2: Step<R1, R2>,
    op3: Step<R2, R3>,
    op4: Step<R3, R4>,
    op5: Step<R4, R5>,
    op6: Step<R5, R6>,
    op7: Step<R6, R7>,
  ): Piped<R7, Expected>;
  /** Applies operators from left to right, tracking the failure type. */
  <Expected, R1, R2, R3, R4, R5, R6, R7, R8 extends Last<Expected>>(
    op1: Step<Whole, R1>,
    op2: Step<R1, R2>,
    op3: Step<R2, R3>,
    op4: Step<R3, R4>,
    op5: Step<R4, R5>,
    op6: Step<R5, R6>,
    op7: Step<R6, R7>,
    op8: Step<R7, R8>,
  ): Piped<R8, Expected>;
  /** Applies operators from left to right, tracking the failure type. */
  <Expected, R1, R2, R3, R4, R5, R6, R7, R8, R9 extends Last<Expected>>(
    op1: Step<Whole, R1>,
    op2: Step<R1, R2>,
    op3: Step<R2, R3>,
    op4: Step<R3, R4>,
    op5: Step<R4, R5>,
    op6: Step<R5, R6>,
    op7: Step<R6, R7>,
    op8: Step<R7, R8>,
    op9: Step<R8, R9>,
  ): Piped<R9, Expected>;
  /** Applies operators whose outputs are given as type arguments, as RxJS does. The failure becomes `unknown`. */
  <A = never, B = A, C = B, D = C, E = D, F = E, G = F, H = G, I = H>(
    this: [A] extends [never] ? never : unknown,
    op1: PlainOperator<Output, A>,
    op2?: PlainOperator<A, B>,
    op3?: PlainOperator<B, C>,
    op4?: PlainOperator<C, D>,
    op5?: PlainOperator<D, E>,
    op6?: PlainOperator<E, F>,
    op7?: PlainOperator<F, G>,
    op8?: PlainOperator<G, H>,
    op9?: PlainOperator<H, I>,
  ): PipedLast<Observable<I>>;
  // End of the generated overloads.
}

/** These overloads do not depend on the publisher's type, so the compiler instantiates them only once. */
interface SharedOverloads {
  // Generated from scripts/pipes/ladders.mjs. Edit that file, and run `npm run pipes`.
  /** Applies operators from left to right, tracking the failure type. */
  <
    Self,
    R1,
    R2,
    R3,
    R4,
    R5,
    R6,
    R7,
    R8,
    R9,
    R10 extends Stream,
    R11 extends Stream = R10,
    R12 extends Stream = R11,
    R13 extends Stream = R12,
    R14 extends Stream = R13,
    R15 extends Stream = R14,
    R16 extends Stream = R15,
    R17 extends Stream = R16,
    R18 extends Stream = R17,
    R19 extends Stream = R18,
    R20 extends Stream = R19,
    Gap extends Nothing = never,
  >(
    this: Self & Gapless<Gap>,
    op1: Step<Self, R1>,
    op2: Step<R1, R2>,
    op3: Step<R2, R3>,
    op4: Step<R3, R4>,
    op5: Step<R4, R5>,
    op6: Step<R5, R6>,
    op7: Step<R6, R7>,
    op8: Step<R7, R8>,
    op9: Step<R8, R9>,
    op10: Step<R9, R10>,
    op11: Step<R10, R11> | Gap | void,
    op12: Step<R11, R12> | Gap | void,
    op13: Step<R12, R13> | Gap | void,
    op14: Step<R13, R14> | Gap | void,
    op15: Step<R14, R15> | Gap | void,
    op16: Step<R15, R16> | Gap | void,
    op17: Step<R16, R17> | Gap | void,
    op18: Step<R17, R18> | Gap | void,
    op19: Step<R18, R19> | Gap | void,
    op20: Step<R19, R20> | Gap | void,
  ): PipedLast<R20>;
  /** Never applies. When four or more overloads fail, the compiler reports only the last. */
  (this: never, ...operators: Refused): Observable<unknown>;
  /** Applies operators to a union of streams, as if it were one Publisher. */
  <
    _ extends never,
    Self,
    R1 extends Stream,
    R2 extends Stream = R1,
    R3 extends Stream = R2,
    R4 extends Stream = R3,
    R5 extends Stream = R4,
    R6 extends Stream = R5,
    R7 extends Stream = R6,
    R8 extends Stream = R7,
    R9 extends Stream = R8,
    Gap extends Nothing = never,
  >(
    this: Self & Gapless<Gap>,
    op1: Step<Publisher<OutputOf<Self>, FailureOf<Self>>, R1>,
    op2: Step<R1, R2> | Gap | void,
    op3: Step<R2, R3> | Gap | void,
    op4: Step<R3, R4> | Gap | void,
    op5: Step<R4, R5> | Gap | void,
    op6: Step<R5, R6> | Gap | void,
    op7: Step<R6, R7> | Gap | void,
    op8: Step<R7, R8> | Gap | void,
    op9: Step<R8, R9> | Gap | void,
  ): PipedLast<R9>;
  /** Applies more than 20 operators, without checking their types. Split the pipe to keep them. */
  (
    op1: AnyStep,
    op2: AnyStep,
    op3: AnyStep,
    op4: AnyStep,
    op5: AnyStep,
    op6: AnyStep,
    op7: AnyStep,
    op8: AnyStep,
    op9: AnyStep,
    op10: AnyStep,
    op11: AnyStep,
    op12: AnyStep,
    op13: AnyStep,
    op14: AnyStep,
    op15: AnyStep,
    op16: AnyStep,
    op17: AnyStep,
    op18: AnyStep,
    op19: AnyStep,
    op20: AnyStep,
    op21: AnyStep,
    ...rest: AnyStep[]
  ): Observable<unknown>;
  // End of the generated overloads.
}
