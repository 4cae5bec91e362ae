import type ts from 'typescript';
import { consumedStreamsIn, derivedStreamsIn, isFatalHazard, mitigationOf } from '../analysis';
import type { Hazard, Interpreter, StreamEnd } from '../analysis';
import { groupBy, uniqueBy } from '../project/collections';
import { placeKey, placeOf } from '../project/places';
import type { Place } from '../project/places';
import { describeNode } from './describeNode';
import { isError } from './findings';
import type { Finding } from './findings';
import { fatalFailureFixes } from './fixes/fatalFailureFix';
import { isFix } from './fixes/fix';
import { cachedFailureFindings } from './rules/no-cached-failure';
import { fatalFinding } from './rules/no-fatal-failure';
import { unregisteredFindings } from './rules/no-lost-failure';
import { stuckFlagFindings } from './rules/no-stuck-flag';
import { unhandledFinding } from './rules/no-unhandled-failure';

export interface CountedStream {
  readonly place: Place;
  /** The sources and operators in it that the analysis knows nothing about. */
  readonly unknown: readonly { readonly place: Place; readonly text: string }[];
}

interface CollectedStream extends CountedStream {
  readonly isConsumed: boolean;
  /** Each finding, with the place of the operator that it is about, as a key. */
  readonly findings: readonly { readonly finding: Finding; readonly operatorKey?: string }[];
}

/**
 * Collects the streams of one or more programs, and the findings about them. The programs are considered together,
 * because a stream of a library may be limited by `take(1)` in an app.
 */
export class FindingCollector {
  private readonly entries: CollectedStream[] = [];
  /** The findings that do not depend on who subscribes. */
  private readonly independent: Finding[] = [];
  /**
   * The calls whose stream is subscribed to somewhere. Each is listed alone, and with each operator that can end it.
   */
  private readonly subscribedKeys = new Set<string>();

  /** With `withFixes`, each finding that can have a fix gets one, or the reason why it has none. */
  constructor(private readonly withFixes = false) {}

  add(interpreter: Interpreter, files: readonly ts.SourceFile[], onFile?: (done: number) => void): this {
    const consumed = files.flatMap((file, index) => {
      onFile?.(index + 1);
      return consumedStreamsIn(interpreter, file);
    });
    // The derived streams come last, because those that are known to have a subscriber take less work.
    const ends = [...consumed, ...files.flatMap((file) => derivedStreamsIn(interpreter, file))];
    this.noteSubscriptions(interpreter);
    const fixOf = this.withFixes ? fatalFailureFixes(interpreter) : () => undefined;
    for (const end of ends) this.entries.push(this.collect(interpreter, end, fixOf));
    const names = new Set(files.map(({ fileName }) => fileName));
    this.independent.push(...unregisteredFindings(interpreter).filter(({ place }) => names.has(place.file)));
    return this;
  }

  /** Adds the findings of `no-stuck-flag` and `no-cached-failure`. */
  addFileFindings(interpreter: Interpreter, files: readonly ts.SourceFile[]): void {
    for (const file of files)
      this.independent.push(
        ...stuckFlagFindings(interpreter, file, this.withFixes),
        ...cachedFailureFindings(interpreter, file),
      );
  }

  private noteSubscriptions(interpreter: Interpreter): void {
    for (const { createdAt, hazards } of interpreter.subscribedStreams) {
      if (!createdAt) continue;
      const key = placeKey(placeOf(createdAt));
      this.subscribedKeys.add(key);
      for (const hazard of hazards.filter(isFatalHazard))
        this.subscribedKeys.add(`${key} ${operatorKeyOf(hazard)}`);
    }
  }

  get streams(): CountedStream[] {
    const ends = this.entries.filter(
      (entry) => entry.isConsumed || !this.subscribedKeys.has(keyOfPlace(entry)),
    );
    return uniqueBy(ends, keyOfPlace);
  }

  /** A stream that nothing subscribes to is reported too, because its consumer may be code that was not read. */
  get findings(): Finding[] {
    const all = this.entries.flatMap(({ place, isConsumed, findings }) =>
      findings
        .filter(
          ({ operatorKey }) => isConsumed || !this.subscribedKeys.has(`${placeKey(place)} ${operatorKey}`),
        )
        .map(({ finding }) => finding),
    );
    // If one consumer subscribes again and another does not, the error is what counts.
    const findings = uniqueBy([...this.independent, ...all.filter(isError), ...all], keyOfPlace);
    if (!this.withFixes) return findings;
    // A program in which the stream has no consumer that `check` knows may still have one that relies on the failure.
    const everywhere = this.entries.flatMap(({ findings }) => findings.map(({ finding }) => finding));
    const byPlace = groupBy([...this.independent, ...everywhere], keyOfPlace);
    return findings.map((finding) => ({
      ...finding,
      fix: agreedFix(byPlace.get(placeKey(finding.place)) ?? []),
    }));
  }

  private collect(
    interpreter: Interpreter,
    end: StreamEnd,
    fixOf: (hazard: Hazard) => Finding['fix'],
  ): CollectedStream {
    const { node, consumer, stream } = end;
    const hazards = consumer?.handling === 'once' ? [] : stream.hazards.filter(isFatalHazard);
    const fatal = hazards.map((hazard) => ({
      finding: { ...fatalFinding(hazard, mitigationOf(interpreter, hazard, consumer)), fix: fixOf(hazard) },
      operatorKey: operatorKeyOf(hazard),
    }));
    const unhandled = unhandledFinding(interpreter, end);
    return {
      place: placeOf(node),
      isConsumed: !!consumer,
      unknown: stream.unknownSources.map(describeNode),
      findings: unhandled ? [...fatal, { finding: unhandled }] : fatal,
    };
  }
}

/** A file that is in several programs has other subscribers in each. Its fix must be right for all of them. */
function agreedFix(findings: readonly Finding[]): Finding['fix'] {
  const fixes = [...new Set(findings.map(({ fix }) => fix))];
  const refusal = fixes.find((fix) => !isFix(fix));
  if (refusal || new Set(fixes.map((fix) => JSON.stringify(fix))).size === 1) return refusal ?? fixes[0];
  return {
    reason:
      'The projects that use this stream handle its failure in different ways. Emit the failure as a value.',
  };
}

function operatorKeyOf({ operator }: Hazard): string {
  return placeKey(placeOf(operator));
}

const keyOfPlace = ({ place }: { readonly place: Place }): string => placeKey(place);
