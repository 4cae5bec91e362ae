import { Actions as NgRxActions, ofType as originalOfType } from '@ngrx/effects';
import type { Action, ActionCreator, ActionsSubject, ScannedActionsSubject } from '@ngrx/store';
import type { ErrorNotification, Observable } from 'rxjs';
import type { FailureCarrier } from '../../../types/failure';
import type { OutputOperator } from '../../../types/operators';
import type { Pipe } from '../../../types/pipe';
import type { ForEach, Publisher, WithSubjectOverload } from '../../../types/publisher';

/**
 * NgRx's own `Actions`. The injected one cannot fail, and one that you construct fails as its source does.
 *
 * So a source that can fail is refused in `const actions: Actions = new Actions(source)`, in `new
 * Actions<Action>(source)`, and in `super(source)`. Make the source with the `of` or `EMPTY` of `rxjs-combine/rxjs`, or
 * add `assertNoFailure()` to it, or write neither type, so that the failure is inferred. A variable that a test gives a
 * plain subject can be declared as an `Observable<Action>`.
 */
export interface Actions<V = Action, Failure = never> extends WithSubjectOverload<V, NgRxActions<V>> {
  /** Carries the failure type. It has no value at run time. */
  readonly '~failure': FailureCarrier<Failure>;
  /** Tells `pipe` to keep this type. It has no value at run time. */
  readonly '~publisher'?: true;
  /** Applies operators from left to right, tracking the failure type through up to 20 of them. */
  pipe: NoInfer<Pipe<V, Failure, this>>;
  /** Subscribes, and resolves when the actions finish. */
  forEach: ForEach<V, Failure>;
}

/** NgRx's own class, so injection and `provideMockActions` work as before. */
export const Actions: Omit<typeof NgRxActions, 'prototype'> & {
  /** Takes one of NgRx's own subjects, which never fail. */
  new <V = Action>(source: Observable<V> & (ScannedActionsSubject | ActionsSubject)): Actions<V>;
  /** Takes any source, and keeps its failure type. */
  new <V, Failure>(source: Publisher<V, Failure>): Actions<V, Failure>;
  // `inject` reads its result from the last signature.
  /** Takes a source that cannot fail. */
  new <V = Action>(source?: Publisher<V, never>): Actions<V>;
  // This is `any`. Written as `Loose`, it would put the name of an inner module into a user's declarations.
  readonly prototype: Actions<ErrorNotification['error']>;
} = NgRxActions as never;

type Matcher = string | ActionCreator;

/** The action that an action creator makes. For a type string, the upstream's actions that have that type. */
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
} & typeof originalOfType = originalOfType as never;

// Lets the declarations of a program that imports only this entry point name the types of the main one.
export type {} from 'rxjs-combine';
