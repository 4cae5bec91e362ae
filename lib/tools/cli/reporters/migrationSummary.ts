// Prints what `migrate` has changed, and why the failure types of the remaining streams are still unknown.
import type { SkippedChangeKind, SkipReason, UntypedCodeKind } from '../../edits/typedImports/skipReason';
import type { MigrationPlan } from '../../migrate/planMigration';
import { isApplied } from '../../migrate/proposals';
import type { Proposal } from '../../migrate/proposals';
import type { UnknownFailure } from '../../migrate/unknownFailures';
import { groupBySize } from '../../project/collections';
import { printable } from '../printable';
import { paint, plural } from '../terminal';

const MAX_LISTED_CAUSES = 15;

type Explanation = readonly [what: string, advice: string];

const SKIPPED_CHANGES: Readonly<Record<SkippedChangeKind, (detail: string) => Explanation>> = {
  throws: () => [
    'a callback reaches this throw, which would become a Defect',
    'Return throwError(…) in its place, or use tryMap.',
  ],
  mayThrow: () => [
    'this may throw, and a handler further on looks at the error',
    'Use tryMap, or catch what it throws.',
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
    "Add its type to the interface HttpFailures of 'rxjs-combine/angular', and run this again.",
  ],
  sentFailure: () => ['it may be sent a failure here', 'Give it its failure as a second type argument.'],
  error: (message) => [
    `this would not compile: ${message.length > 160 ? `${message.slice(0, 160)}…` : message}`,
    'Mend that place, and run this again.',
  ],
};

const UNTYPED_CODE: Readonly<Record<UntypedCodeKind, Explanation>> = {
  source: ['does not say what it fails with', 'Follow it with assertNoFailure or narrowFailure.'],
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
  failure: ['is given an error of type any or unknown', 'Give it a function that returns a typed error.'],
};

interface SummaryEntry {
  readonly text: string;
  readonly advice: string;
  readonly file: string;
  readonly line: number;
}

function skippedProposalEntry({ kind, name, skipReason }: Proposal): SummaryEntry {
  const { kind: reason, detail = '', file, line } = skipReason as SkipReason;
  const [why, advice] = SKIPPED_CHANGES[reason](detail);
  return {
    text: `${name} ${kind === 'move' ? 'stays stock' : 'keeps its type'}: ${why}`,
    advice,
    file,
    line,
  };
}

function unknownFailureEntry(reason: UnknownFailure): SummaryEntry {
  if ('skipped' in reason) return skippedProposalEntry(reason.skipped);
  const [what, advice] = UNTYPED_CODE[reason.kind];
  return { text: `${reason.detail} ${what}`, advice, file: reason.file, line: reason.line };
}

/** Builds the summary. `describeLine` formats a file and a line, which is counted as it was before the changes. */
export function migrationSummary(
  plan: MigrationPlan,
  verb: string,
  files: number,
  describeLine: (file: string, line: number) => string,
): string {
  const { streams, knownBefore, unknownFailures, proposals } = plan;
  const count = (kind: Proposal['kind'], noun: string): string =>
    plural(proposals.filter((proposal) => proposal.kind === kind && isApplied(proposal)).length, noun);
  const share = (known: number): string =>
    `${known.toLocaleString('en')} (${Math.round((100 * known) / (streams || 1))}%)`;
  const lines = (head: string, { text, advice, file, line }: SummaryEntry): string[] => [
    `${head}  ${printable(text)}`,
    `${' '.repeat(head.length)}  ${paint('bold', printable(describeLine(file, line)))}  ${printable(advice)}`,
  ];

  const mockCasts = proposals.filter(
    (proposal) => proposal.kind === 'mockCast' && isApplied(proposal),
  ).length;
  const causes = groupBySize(unknownFailures.map(unknownFailureEntry), ({ text }) => text).map(
    ([, group]) => group,
  );
  const listed = causes.slice(0, MAX_LISTED_CAUSES);
  const rest = causes.slice(MAX_LISTED_CAUSES).flat().length;
  const keyOf = ({ text, file, line }: SummaryEntry): string => `${text} ${file} ${line}`;
  const shown = new Set(listed.map(([first]) => keyOf(first)));
  const skipped = proposals
    .filter(({ kind, skipReason, isOptional }) => kind === 'move' && skipReason && !isOptional)
    .map(skippedProposalEntry);
  const others = groupBySize(skipped, keyOf)
    .map(([, group]) => group)
    .filter(([first]) => !shown.has(keyOf(first)));
  return [
    files === 0
      ? 'Nothing to change.'
      : `${verb} ${plural(files, 'file')}: ${count('move', 'name')}, ${count('annotation', 'annotation')} and ${count('subject', 'subject')}.`,
    ...(mockCasts > 0
      ? [
          `In the tests, ${plural(mockCasts, 'stub')} could fail with what the real method cannot, and ${mockCasts === 1 ? 'is' : 'are'} cast with "as never".`,
        ]
      : []),
    `Of ${plural(streams, 'consumed stream')}, the failure was known for ${share(knownBefore)}, and is for ${paint('green', share(streams - unknownFailures.length))}.`,
    ...(listed.length > 0 ? ['', 'What keeps the rest unknown, by the number of streams:'] : []),
    ...listed.flatMap((group) => lines(String(group.length).padStart(5), group[0])),
    ...(rest > 0
      ? [
          `${String(rest).padStart(5)}  have one of ${plural(causes.length - MAX_LISTED_CAUSES, 'other cause')}`,
        ]
      : []),
    ...(others.length > 0 ? ['', 'Other names that are held:'] : []),
    ...others.flatMap(([first]) => lines('', first)),
    '',
  ].join('\n');
}
