// Prints what `migrate` has changed, how many failure types are known now, and what is left for the user to do.
import type { MigrationPlan, StreamOutcome } from '../../migrate/planMigration';
import { isApplied } from '../../migrate/proposals';
import type { Proposal } from '../../migrate/proposals';
import { cached } from '../../project/collections';
import { displayPath } from '../paths';
import { printable } from '../printable';
import { paint, plural } from '../terminal';
import { describeCause } from './migrationCauses';
import type { DescribedCause } from './migrationCauses';

const MAX_LISTED_PLACES = 10;

interface SummaryOptions {
  readonly dryRun: boolean;
  readonly all: boolean;
  readonly assertSources: boolean;
  /** Formats a file and a line, which is counted as it was before the changes. */
  readonly placeOf: (file: string, line: number) => string;
}

interface Place {
  readonly cause: DescribedCause;
  /** The streams that it keeps unknown. A stream may be kept unknown by several places. */
  readonly streams: Set<StreamOutcome>;
}

const isKnown = ({ causes }: StreamOutcome): boolean => causes.length === 0;
const withRequest = (streams: Iterable<StreamOutcome>): StreamOutcome[] =>
  [...streams].filter(({ hasRequest }) => hasRequest);

function share(streams: readonly StreamOutcome[], counts: (stream: StreamOutcome) => boolean): string {
  const { length } = streams.filter(counts);
  return `${length.toLocaleString('en')} (${Math.round((100 * length) / (streams.length || 1))}%)`;
}

function changeLines({ texts, proposals }: MigrationPlan, { dryRun }: SummaryOptions): string[] {
  if (texts.size === 0) return ['Nothing to change.'];
  const count = (kind: Proposal['kind']): number =>
    proposals.filter((proposal) => proposal.kind === kind && isApplied(proposal)).length;
  const [assertions, casts, handlers] = [count('assertion'), count('mockCast'), count('anyParameter')];
  const lines = [
    `${dryRun ? 'Would change' : 'Changed'} ${plural(texts.size, 'file')}: ${plural(count('move'), 'name')}, ${plural(count('annotation') + count('operatorType'), 'annotation')} and ${plural(count('subject'), 'subject')}.`,
  ];
  if (assertions > 0)
    lines.push(`assertNoFailure() follows ${plural(assertions, 'source')} that cannot fail.`);
  if (handlers > 0)
    lines.push(`The error is now declared as any in ${plural(handlers, 'handler')} that relied on it.`);
  if (casts > 0)
    lines.push(
      `In the tests, ${plural(casts, 'stub')} could fail with what the real method cannot, and ${casts === 1 ? 'is' : 'are'} cast with "as never".`,
    );
  if (count('move') > 0)
    lines.push(
      'A bug in the callback of a moved operator now arrives as a Defect, with the original error as its cause.',
    );
  return lines;
}

function shareLines({ streams }: MigrationPlan, { assertSources }: SummaryOptions): string[] {
  const progress = (counted: readonly StreamOutcome[]): string =>
    `the failure was known for ${share(counted, ({ wasKnown }) => wasKnown)}, and is for ${paint('green', share(counted, isKnown))}.`;
  const requests = withRequest(streams);
  const lines = [`Of ${plural(streams.length, 'consumed stream')}, ${progress(streams)}`];
  if (requests.length > 0)
    lines.push(`Of ${plural(requests.length, 'stream')} with a request, ${progress(requests)}`);
  const gain = requests.filter(({ needsOnlyAssertions }) => needsOnlyAssertions).length;
  if (!assertSources && gain > 0)
    lines.push(
      `With --assert-sources, it would be known for ${gain.toLocaleString('en')} more of those: ${share(requests, (stream) => isKnown(stream) || stream.needsOnlyAssertions)} in all.`,
    );
  return lines;
}

/** The places that keep the most streams unknown come first. Those that only keep a name from moving come last. */
function rankPlaces({ streams, proposals }: MigrationPlan): Place[] {
  const places = new Map<string, Place>();
  const placeFor = (cause: DescribedCause): Place => {
    const key = `${cause.file} ${cause.line} ${cause.subject} ${cause.text}`;
    return cached(places, key, () => ({ cause, streams: new Set() }));
  };
  for (const stream of streams)
    for (const cause of stream.causes) placeFor(describeCause(cause)).streams.add(stream);
  for (const skipped of proposals)
    if (skipped.kind === 'move' && skipped.skipReason && !skipped.isOptional)
      placeFor(describeCause({ skipped }));
  return [...places.values()].sort(
    (a, b) =>
      b.streams.size - a.streams.size || withRequest(b.streams).length - withRequest(a.streams).length,
  );
}

function placeLines(plan: MigrationPlan, { all, placeOf }: SummaryOptions): string[] {
  const places = rankPlaces(plan);
  const listed = all ? places : places.slice(0, MAX_LISTED_PLACES);
  const section = (title: string, entries: readonly Place[]): string[] =>
    entries.flatMap(({ cause: { subject, text, cure, file, line }, streams }, index) => [
      ...(index === 0 ? ['', title] : []),
      `${String(streams.size || '').padStart(5)}  ${printable(`${subject} ${text}`)}`,
      `       ${paint('bold', printable(placeOf(file, line)))}  ${cure}`,
    ]);
  const rest = places.length - listed.length;
  return [
    ...section(
      'What keeps the rest unknown, by the number of streams:',
      listed.filter(({ streams }) => streams.size > 0),
    ),
    ...section(
      'Other names that are held:',
      listed.filter(({ streams }) => streams.size === 0),
    ),
    ...(rest > 0 ? [`--all lists ${plural(rest, 'more place')}.`] : []),
  ];
}

function declarationLines({ declaration }: MigrationPlan): string[] {
  if (!declaration) return [];
  const { file, lines, hasUnknown } = declaration;
  const advice = hasUnknown
    ? ' Replace unknown with the type of the error, or no request will have a known failure.'
    : '';
  return [
    '',
    `To register what the interceptors fail with, paste this at the end of ${printable(displayPath(file))}.${advice}`,
    '',
    ...lines.map((line) => `    ${printable(line)}`),
  ];
}

function globalHandlerLines({ globalHandlers }: MigrationPlan, { placeOf }: SummaryOptions): string[] {
  return globalHandlers.flatMap(({ name, unwrapping, file, line }) => [
    '',
    `The ${name} at ${paint('bold', printable(placeOf(file, line)))} tells errors apart, and may now get a Defect. Start it with this line, and import isDefect from 'rxjs-combine':`,
    `    ${printable(unwrapping)}`,
  ]);
}

export function migrationSummary(plan: MigrationPlan, options: SummaryOptions): string {
  return [
    ...changeLines(plan, options),
    ...shareLines(plan, options),
    ...placeLines(plan, options),
    ...declarationLines(plan),
    ...globalHandlerLines(plan, options),
    '',
  ].join('\n');
}
