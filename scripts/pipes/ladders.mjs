// Every ladder of overloads in lib/. A ladder has an overload for each number of operators, because the compiler can
// infer one operator from the one before only if each has a parameter of its own. The helper types that are named here
// are explained where they are declared, most of them in lib/types/steps.ts.
//
// A call skips the overloads that take another number of operators, so their order hardly affects the check time. Their
// size does. To pass a Publisher to one of RxJS's own operators, the compiler instantiates every parameter of every
// overload of Observable's `pipe`, once for each output type. The `mixed` project of bench/compile.mjs measures that.
import {
  defaulting,
  GAP,
  letters,
  numbered,
  omissible,
  print,
  range,
  results,
  steps,
} from './signatures.mjs';

/** The most operators that RxJS's own overloads type. */
const SHORT = 9;
/** The most operators through which the `pipe` method tracks types. */
const LONG = 20;

const TRACKING = 'Applies operators from left to right, tracking the failure type.';

/**
 * An overload for each number of operators up to `SHORT`. With `Expected`, each has one more type parameter than RxJS's
 * own, so that a call with explicit type arguments goes to RxJS's.
 */
const short = (source) =>
  range(1, SHORT).map((count) => ({
    doc: TRACKING,
    typeParameters: ['Expected', ...results(1, count - 1), `R${count} extends Last<Expected>`],
    parameters: numbered('op', steps([source, ...results(1, count)])),
    returns: `Piped<R${count}, Expected>`,
  }));

/** One overload serves all longer pipes, because the compiler copies every overload for every Observable type. */
const long = (source, self, extraTypeParameters = []) => ({
  doc: TRACKING,
  typeParameters: [
    ...extraTypeParameters,
    ...results(1, SHORT),
    `R${SHORT + 1} extends Stream`,
    ...defaulting(results(SHORT + 1, LONG), 'Stream'),
    GAP,
  ],
  self,
  parameters: numbered('op', [
    ...steps([source, ...results(1, SHORT + 1)]),
    ...omissible(steps(results(SHORT + 1, LONG))),
  ]),
  returns: `PipedLast<R${LONG}>`,
});

/** A union can be called only through an overload that is identical in all its members, so both ladders have this one. */
const onUnion = {
  doc: 'Applies operators to a union of streams, as if it were one Publisher.',
  typeParameters: [
    '_ extends never',
    'Self',
    'R1 extends Stream',
    ...defaulting(results(1, SHORT), 'Stream'),
    GAP,
  ],
  self: 'Self & Gapless<Gap>',
  parameters: numbered('op', [
    'Step<Publisher<OutputOf<Self>, FailureOf<Self>>, R1>',
    ...omissible(steps(results(1, SHORT))),
  ]),
  returns: `PipedLast<R${SHORT}>`,
};

/** It is the fourth overload to fail on a wrong call, which then gets one error instead of a list of three. */
const refused = (doc) => ({
  doc,
  self: 'never',
  parameters: ['...operators: Refused'],
  returns: 'Observable<unknown>',
});

/** What is added to the `pipe` method of RxJS's Observable. A call tries these before RxJS's own overloads. */
const observable = [
  ...short('Observable<T>'),
  onUnion,
  refused(
    "Never applies. When four or more overloads fail, the compiler reports only the last, which is RxJS's own.",
  ),
  // Keep it last. `bind`, `Parameters` and spies read only the last overload, and this one is the most like RxJS's last.
  long('Observable<T>', 'Gapless<Gap>'),
];

/** The overloads of a Publisher's `pipe` that depend on its type. */
const publisher = [
  { doc: 'Returns the publisher itself.', returns: 'Publisher<Output, Failure>' },
  ...short('Whole'),
  {
    doc: 'Applies operators whose outputs are given as type arguments, as RxJS does. The failure becomes `unknown`.',
    typeParameters: ['A = never', ...defaulting(letters(SHORT))],
    self: '[A] extends [never] ? never : unknown',
    parameters: numbered('op', steps(['Output', ...letters(SHORT)], 'PlainOperator'), 1),
    returns: `PipedLast<Observable<${letters(SHORT).at(-1)}>>`,
  },
];

/** The overloads that follow those, and are the same for every Publisher. */
const everyPublisher = [
  long('Self', 'Self & Gapless<Gap>', ['Self']),
  refused('Never applies. When four or more overloads fail, the compiler reports only the last.'),
  onUnion,
  {
    doc: `Applies more than ${LONG} operators, without checking their types. Split the pipe to keep them.`,
    parameters: [...numbered('op', Array(LONG + 1).fill('AnyStep')), '...rest: AnyStep[]'],
    returns: 'Observable<unknown>',
  },
];

/** The `pipe` function of `rxjs-combine/rxjs`. */
const pipeFunction = range(1, SHORT).map((count) => ({
  typeParameters: ['T', ...letters(count)],
  parameters: numbered('fn', steps(['T', ...letters(count)])),
  returns: `(source: T) => ${letters(count).at(-1)}`,
}));

/** The overload that the `pipe` function has only on TypeScript 5.4. lib/rxjs/genericPipe.ts says why. */
const genericPipeFunction = {
  doc: 'Composes operators of which the first is generic, where no type is declared for the result.',
  typeParameters: [
    'T',
    'A',
    'F = never',
    ...defaulting(['Publisher<A, UpstreamFailure | F>', ...results(2, SHORT)]),
    GAP,
    'Expected = never',
    'Erased = never',
    '_ = unknown',
  ],
  self: 'IfNever<Expected> & IfNever<Concrete<[T, A, F], _>> & IfUnknown<Erased> & Gapless<Gap> & NotAny<Gap>',
  parameters: numbered('fn', [
    // An operator that is generic in its failure shows a failure of `unknown` when it is inferred from as a plain function.
    'OutputOperator<T, A, F> & Step<never, PublisherLike<unknown, Erased>>',
    ...omissible(steps(['Publisher<A, UpstreamFailure | F>', ...results(2, SHORT)])),
  ]),
  returns: `Expecting<Expected, Composed<T, R${SHORT}, _>>`,
};

/** The overload for one operator carries the function's documentation, and is written by hand. */
const preservingFailure = range(2, SHORT).map((count) => {
  const types = ['T', ...letters(count - 1), 'R'];
  return {
    doc: `Runs ${count} RxJS operators, from left to right, without losing the failure type.`,
    typeParameters: types,
    parameters: numbered('op', steps(types, 'OperatorFunction')),
    returns: 'OutputOperator<T, R>',
  };
});

const printed = (overloads, name = '') => overloads.map((overload) => print(name, overload));

/** For each file, the overloads that go between each pair of its marks. */
export const ladders = {
  'lib/types/observable.ts': [printed(observable, 'pipe')],
  'lib/types/pipe.ts': [printed(publisher), printed(everyPublisher)],
  'lib/rxjs/pipe.ts': [printed(pipeFunction)],
  'lib/rxjs/genericPipe.ts': [printed([genericPipeFunction])],
  'lib/operators/failure/preservingFailure.ts': [
    printed(preservingFailure, 'export function preservingFailure'),
  ],
};
