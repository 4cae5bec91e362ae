import type { Observable, UnaryFunction as Step } from 'rxjs';
import type { PublisherLike } from './publisher';

/** What the last step must return. Each earlier one is checked by the step after it. */
export type Stream = Pick<PublisherLike<unknown>, '~output'>;

/** A Publisher stays as it is. Anything else, `any` too, becomes the plain Observable that RxJS's own `pipe` returns. */
export type Piped<R extends Stream> = '~publisher' extends keyof R
  ? string extends keyof R
    ? Observable<unknown>
    : R
  : Uninferred<Observable<R['~output']>, R>;

/**
 * Keeps a declared result type out of inference: it would otherwise choose a step that was left out, or be
 * compared with Observable for nothing. Unlike `NoInfer`, this leaves no trace once `Until` is known.
 */
export type Uninferred<T, Until = T> = [T][Until extends unknown ? 0 : never];

type AnyStep = Step<never, Stream>;

/**
 * The `pipe` of a `Self`. It must not have more overloads than Observable's: they are paired from the end to
 * infer `T` for a stock function, and only this one is a harmless partner for `pipe(): Observable<T>`.
 */
export interface Pipe<Self> extends Steps {
  /** Returns the publisher itself. */
  (): Self;
}

/** The other overloads. They are not generic in the publisher, so the compiler makes them only once. */
interface Steps {
  /** Applies operators from left to right, tracking the failure type. */
  <Self, R1 extends Stream>(this: Self, op1: Step<Self, R1>): Piped<R1>;
  /** Applies operators from left to right, tracking the failure type. */
  <Self, R1, R2 extends Stream>(this: Self, op1: Step<Self, R1>, op2: Step<R1, R2>): Piped<R2>;
  /** Applies operators from left to right, tracking the failure type. */
  <Self, R1, R2, R3 extends Stream>(
    this: Self,
    op1: Step<Self, R1>,
    op2: Step<R1, R2>,
    op3: Step<R2, R3>,
  ): Piped<R3>;
  /** Applies operators from left to right, tracking the failure type. */
  <Self, R1, R2, R3, R4 extends Stream>(
    this: Self,
    op1: Step<Self, R1>,
    op2: Step<R1, R2>,
    op3: Step<R2, R3>,
    op4: Step<R3, R4>,
  ): Piped<R4>;
  /** Applies operators from left to right, tracking the failure type. */
  <Self, R1, R2, R3, R4, R5 extends Stream>(
    this: Self,
    op1: Step<Self, R1>,
    op2: Step<R1, R2>,
    op3: Step<R2, R3>,
    op4: Step<R3, R4>,
    op5: Step<R4, R5>,
  ): Piped<R5>;
  /** Applies operators from left to right, tracking the failure type. */
  <Self, R1, R2, R3, R4, R5, R6 extends Stream>(
    this: Self,
    op1: Step<Self, R1>,
    op2: Step<R1, R2>,
    op3: Step<R2, R3>,
    op4: Step<R3, R4>,
    op5: Step<R4, R5>,
    op6: Step<R5, R6>,
  ): Piped<R6>;
  /** Applies operators from left to right, tracking the failure type. */
  <Self, R1, R2, R3, R4, R5, R6, R7 extends Stream>(
    this: Self,
    op1: Step<Self, R1>,
    op2: Step<R1, R2>,
    op3: Step<R2, R3>,
    op4: Step<R3, R4>,
    op5: Step<R4, R5>,
    op6: Step<R5, R6>,
    op7: Step<R6, R7>,
  ): Piped<R7>;
  /** Applies operators from left to right, tracking the failure type. */
  <Self, R1, R2, R3, R4, R5, R6, R7, R8 extends Stream>(
    this: Self,
    op1: Step<Self, R1>,
    op2: Step<R1, R2>,
    op3: Step<R2, R3>,
    op4: Step<R3, R4>,
    op5: Step<R4, R5>,
    op6: Step<R5, R6>,
    op7: Step<R6, R7>,
    op8: Step<R7, R8>,
  ): Piped<R8>;
  /** Applies operators from left to right, tracking the failure type. */
  <Self, R1, R2, R3, R4, R5, R6, R7, R8, R9 extends Stream>(
    this: Self,
    op1: Step<Self, R1>,
    op2: Step<R1, R2>,
    op3: Step<R2, R3>,
    op4: Step<R3, R4>,
    op5: Step<R4, R5>,
    op6: Step<R5, R6>,
    op7: Step<R6, R7>,
    op8: Step<R7, R8>,
    op9: Step<R8, R9>,
  ): Piped<R9>;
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
  >(
    this: Self,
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
    op11?: Step<R10, R11>,
    op12?: Step<R11, R12>,
    op13?: Step<R12, R13>,
    op14?: Step<R13, R14>,
    op15?: Step<R14, R15>,
    op16?: Step<R15, R16>,
    op17?: Step<R16, R17>,
    op18?: Step<R17, R18>,
    op19?: Step<R18, R19>,
    op20?: Step<R19, R20>,
  ): Piped<Uninferred<R20>>;
  /** Applies more than 20 operators, without checking their types. Split the pipe to keep them. */
  (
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
    op22: AnyStep,
    ...rest: AnyStep[]
  ): Observable<unknown>;
}
