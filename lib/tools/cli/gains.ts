// Prints what `migrate` has gained, and what keeps the rest unknown.
import { append } from '../analysis/outline';
import type { Outcome, Reason } from '../migrate/migration';
import { isApplied } from '../migrate/proposals';
import type { Hold, Proposal } from '../migrate/proposals';
import { paint, plural } from './terminal';

const MOST_CAUSES = 15;

type Words = readonly [what: string, cure: string];

const HOLDS: Readonly<Record<Hold['reason'], (detail: string) => Words>> = {
  throws: () => [
    'a callback reaches this throw, which would become a Defect',
    'Return throwError(…) in its place, or use tryMap.',
  ],
  mayThrow: () => [
    'this may throw, and a handler further on looks at the error',
    'Use tryMap, or catch what it throws.',
  ],
  notCalled: () => ['it is passed on here, so its callbacks cannot be seen', 'Switch it by hand.'],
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

const OTHERS: Readonly<Record<string, Words>> = {
  source: ['does not say what it fails with', 'Follow it with assertNoFailure or narrowFailure.'],
  promise: ['may reject with anything', 'Use fromPromise, and give it onThrow.'],
  operator: [
    'forgets the failure',
    'Wrap it in preservingFailure, or give it a type that keeps the failure.',
  ],
  parameter: ['takes any Observable', 'Declare it as Publisher<T, E>.'],
  declared: ['forgets the failure', 'Write Publisher<T, E> there.'],
  opened: [
    'is given as unknown where this class is used',
    'Mend the override that needs that, and take the type argument away.',
  ],
  loose: ['stands for the stream', 'Give it a type.'],
  failure: ['is given an error of type any or unknown', 'Give it a function that returns a typed error.'],
};

interface Entry {
  readonly text: string;
  readonly cure: string;
  readonly file: string;
  readonly line: number;
}

function ofHeld({ kind, name, hold }: Proposal): Entry {
  const { reason, detail = '', file, line } = hold as Hold;
  const [why, cure] = HOLDS[reason](detail);
  return { text: `${name} ${kind === 'move' ? 'stays stock' : 'keeps its type'}: ${why}`, cure, file, line };
}

function entryOf(reason: Reason): Entry {
  if ('held' in reason) return ofHeld(reason.held);
  const [what, cure] = OTHERS[reason.kind];
  return { ...reason, text: `${reason.name} ${what}`, cure };
}

function grouped(entries: readonly Entry[], keyOf: (entry: Entry) => string): Entry[][] {
  const groups = new Map<string, Entry[]>();
  for (const entry of entries) append(groups, keyOf(entry), entry);
  return [...groups.values()].sort((a, b) => b.length - a.length);
}

/** `placeOf` shows a line of a file as it was. */
export function gainsText(
  outcome: Outcome,
  verb: string,
  files: number,
  placeOf: (file: string, line: number) => string,
): string {
  const { streams, knownBefore, reasons, proposals } = outcome;
  const count = (kind: Proposal['kind'], noun: string): string =>
    plural(proposals.filter((one) => one.kind === kind && isApplied(one)).length, noun);
  const share = (known: number): string =>
    `${known.toLocaleString('en')} (${Math.round((100 * known) / (streams || 1))}%)`;
  const lines = (head: string, { text, cure, file, line }: Entry): string[] => [
    `${head}  ${text}`,
    `${' '.repeat(head.length)}  ${paint('bold', placeOf(file, line))}  ${cure}`,
  ];

  const standIns = proposals.filter((one) => one.kind === 'standIn' && isApplied(one)).length;
  const causes = grouped(reasons.map(entryOf), ({ text }) => text);
  const listed = causes.slice(0, MOST_CAUSES);
  const rest = causes.slice(MOST_CAUSES).flat().length;
  const keyOf = ({ text, file, line }: Entry): string => `${text} ${file} ${line}`;
  const shown = new Set(listed.map(([first]) => keyOf(first)));
  const held = proposals
    .filter(({ kind, hold, isOnlyOffered }) => kind === 'move' && hold && !isOnlyOffered)
    .map(ofHeld);
  const others = grouped(held, keyOf).filter(([first]) => !shown.has(keyOf(first)));
  return [
    files === 0
      ? 'Nothing to change.'
      : `${verb} ${plural(files, 'file')}: ${count('move', 'name')}, ${count('annotation', 'annotation')} and ${count('subject', 'subject')}.`,
    ...(standIns > 0
      ? [
          `In the tests, ${plural(standIns, 'stub')} could fail with what the real method cannot, and ${standIns === 1 ? 'is' : 'are'} cast with "as never".`,
        ]
      : []),
    `Of ${plural(streams, 'consumed stream')}, the failure was known for ${share(knownBefore)}, and is for ${paint('green', share(streams - reasons.length))}.`,
    ...(listed.length > 0 ? ['', 'What keeps the rest unknown, by the number of streams:'] : []),
    ...listed.flatMap((group) => lines(String(group.length).padStart(5), group[0])),
    ...(rest > 0
      ? [`${String(rest).padStart(5)}  have one of ${plural(causes.length - MOST_CAUSES, 'other cause')}`]
      : []),
    ...(others.length > 0 ? ['', 'Other names that are held:'] : []),
    ...others.flatMap(([first]) => lines('', first)),
    '',
  ].join('\n');
}
