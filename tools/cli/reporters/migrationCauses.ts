// Puts into words why a failure type is still unknown after `migrate`, and what cures that.
import type { SkippedChangeKind, SkipReason, UntypedCodeKind } from '../../edits/typedImports/skipReason';
import type { Proposal } from '../../migrate/proposals';
import type { UnknownFailure } from '../../migrate/unknownFailures';

const MAX_MESSAGE_LENGTH = 160;

type Explanation = readonly [what: string, cure: string];

const SKIPPED_CHANGES: Readonly<Record<SkippedChangeKind, (detail: string) => Explanation>> = {
  throws: () => [
    'a callback reaches this throw, which would become a Defect',
    'Return throwError(…) in its place, or use tryMap.',
  ],
  mayThrow: () => [
    'this handler looks for an error that only a callback could throw, and would get a Defect',
    'Test isDefect(error) ? error.cause : error here instead, and run this again.',
  ],
  notCalled: () => ['it is passed on here, so its callbacks cannot be seen', 'Switch it by hand.'],
  reliesOnAny: () => ['this relies on the error being any', 'Take it as unknown and narrow it.'],
  pinned: () => ['its narrower type would be inferred here', 'Declare the type.'],
  mocked: () => [
    'a test mocks it by its module',
    'Drive time or the source from the test instead, and run this again.',
  ],
  interceptor: (failure) => [
    `an interceptor fails with ${failure}, which is not registered`,
    'Add it to the interface HttpFailures, as shown below, and run this again.',
  ],
  sentFailure: () => ['it may be sent a failure here', 'Give it its failure as a second type argument.'],
  error: (message) => [
    `this would not compile: ${message.length > MAX_MESSAGE_LENGTH ? `${message.slice(0, MAX_MESSAGE_LENGTH)}…` : message}`,
    /\bDefect\b/.test(message)
      ? 'The handler can get a Defect too. Narrow the error with instanceof, or declare it as any, and run this again.'
      : 'Mend that place, and run this again.',
  ],
};

const UNTYPED_CODE: Readonly<Record<UntypedCodeKind, Explanation>> = {
  source: [
    'does not say what it fails with',
    'Follow it with narrowFailure, or with assertNoFailure() if it cannot fail.',
  ],
  infallible: ['does not say what it fails with', 'It cannot fail, so follow it with assertNoFailure().'],
  constructed: [
    'does not say what it fails with',
    'Use create<T, E>() of rxjs-combine, or follow it with assertNoFailure() if it cannot fail.',
  ],
  list: ['is a list of plain Observables', 'Declare its items as Publisher<T, E>.'],
  input: [
    'may be set to any Observable by a template',
    'Declare it as Publisher<T, E>, and pass it only those.',
  ],
  registered: ['lets every request fail with anything', 'Give this member of HttpFailures a narrower type.'],
  promise: ['may reject with anything', 'Use fromPromise, and give it onThrow.'],
  operator: [
    'forgets the failure',
    'Wrap it in preservingFailure, or give it a type that keeps the failure.',
  ],
  parameter: ['takes any Observable', 'Declare it as Publisher<T, E>.'],
  declared: ['forgets the failure', 'Write Publisher<T, E> there.'],
  failureParameter: [
    'is given as unknown where this class is used',
    'Mend the override that needs that, and take the type argument away.',
  ],
  loose: ['stands for the stream', 'Give it a type.'],
  failure: [
    'is given an error of type any or unknown',
    'Give it a function that returns a typed error, as in throwError(() => error as HttpErrorResponse).',
  ],
};

export interface DescribedCause {
  /** The name or the code that `text` speaks of. */
  readonly subject: string;
  readonly text: string;
  readonly cure: string;
  readonly file: string;
  readonly line: number;
}

const VERBS: Partial<Record<Proposal['kind'], string>> = { move: 'stays stock', assertion: 'is left out' };

export function describeCause(cause: UnknownFailure): DescribedCause {
  if (!('skipped' in cause)) {
    const [what, cure] = UNTYPED_CODE[cause.kind];
    return { subject: cause.detail ?? '', text: what, cure, file: cause.file, line: cause.line };
  }
  const { kind, name, skipReason } = cause.skipped;
  const { kind: reason, detail = '', file, line } = skipReason as SkipReason;
  const [why, cure] = SKIPPED_CHANGES[reason](detail);
  return { subject: name, text: `${VERBS[kind] ?? 'keeps its type'}: ${why}`, cure, file, line };
}
