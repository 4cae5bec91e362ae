import { Actions as StockActions, ofType as stockOfType } from '@ngrx/effects';
import type { Action, ActionCreator } from '@ngrx/store';
import type { Observable } from 'rxjs';
import type { Loose } from '../../../rxjs/types';
import type { FailureCarrier } from '../../../types/failure';
import type { OutputOperator } from '../../../types/operators';
import type { Pipe } from '../../../types/pipe';
import type { ForEach } from '../../../types/publisher';

/** NgRx's own `Actions`, which cannot fail. */
export interface Actions<V = Action> extends StockActions<V> {
  /** Carries the failure type. It has no value at run time. */
  readonly '~failure': FailureCarrier<never>;
  /** Tells `pipe` to keep this type. It has no value at run time. */
  readonly '~publisher'?: true;
  /** Applies operators from left to right, tracking the failure type through up to 20 of them. */
  pipe: NoInfer<Pipe<V, never, this>>;
  /** Subscribes, and resolves when the actions finish. */
  forEach: ForEach<V, never>;
}

/** NgRx's own class, so injection and `provideMockActions` work as before. */
export const Actions: Omit<typeof StockActions, 'prototype'> & {
  new <V = Action>(source?: Observable<V>): Actions<V>;
  readonly prototype: Actions<Loose>;
} = StockActions as never;

type Matcher = string | ActionCreator;

/** What a creator makes, or those of the upstream's actions that have this type. */
type Matched<M, Upstream> = M extends ActionCreator ? ReturnType<M> : Extract<Upstream, { type: M }>;

/**
 * Keeps the actions of the given types.
 *
 * - Failure: unchanged.
 */
export const ofType: {
  <Creators extends ActionCreator[], Upstream extends Action = Action, V = ReturnType<Creators[number]>>(
    ...creators: Creators
  ): OutputOperator<Upstream, V>;
  <
    Matchers extends [Matcher, Matcher?, Matcher?, Matcher?, Matcher?],
    Upstream extends Action = Action,
    V = Matched<NonNullable<Matchers[number]>, Upstream>,
  >(
    ...matchers: Matchers
  ): OutputOperator<Upstream, V>;
  <V extends Action>(...matchers: Matcher[]): OutputOperator<Action, V>;
} & typeof stockOfType = stockOfType as never;

// Lets the declarations of a program that imports only this entry point name the types of the main one.
export type {} from 'rxjs-combine';
