import type ts from 'typescript';
import { consumedStreamsIn, derivedStreamsIn, isFatalHazard } from '../analysis';
import type { Hazard, Interpreter, StreamEnd } from '../analysis';
import { placeKey, placeOf } from '../project/places';
import type { Place } from '../project/places';
import { describeNode, fatalFinding, isError, unhandledFinding, unregisteredFindings } from './findings';
import type { Finding } from './findings';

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
  private readonly unregistered: Finding[] = [];
  /**
   * The calls whose stream is subscribed to somewhere. Each is listed alone, and with each operator that can end it.
   */
  private readonly subscribedKeys = new Set<string>();

  add(interpreter: Interpreter, files: readonly ts.SourceFile[], onFile?: (done: number) => void): this {
    files.forEach((file, index) => {
      for (const end of [...consumedStreamsIn(interpreter, file), ...derivedStreamsIn(interpreter, file)])
        this.entries.push(this.collect(interpreter, end));
      onFile?.(index + 1);
    });
    const names = new Set(files.map(({ fileName }) => fileName));
    this.unregistered.push(...unregisteredFindings(interpreter).filter(({ place }) => names.has(place.file)));
    for (const { createdAt, hazards } of interpreter.subscribedStreams) {
      if (!createdAt) continue;
      const key = placeKey(placeOf(createdAt));
      this.subscribedKeys.add(key);
      for (const hazard of hazards.filter(isFatalHazard))
        this.subscribedKeys.add(`${key} ${operatorKeyOf(hazard)}`);
    }
    return this;
  }

  get streams(): CountedStream[] {
    return firstAtEachPlace(
      this.entries.filter(({ place, isConsumed }) => isConsumed || !this.subscribedKeys.has(placeKey(place))),
    );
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
    return firstAtEachPlace([...this.unregistered, ...all.filter(isError), ...all]);
  }

  private collect(interpreter: Interpreter, end: StreamEnd): CollectedStream {
    const { node, consumer, stream } = end;
    const hazards = consumer?.handling === 'once' ? [] : stream.hazards.filter(isFatalHazard);
    const fatal = hazards.map((hazard) => ({
      finding: fatalFinding(hazard, consumer?.resubscribes),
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

function operatorKeyOf({ operator }: Hazard): string {
  return placeKey(placeOf(operator));
}

/** Keeps only the first item at each place. */
function firstAtEachPlace<T extends { readonly place: Place }>(items: readonly T[]): T[] {
  const byPlace = new Map<string, T>();
  for (const item of items) if (!byPlace.has(placeKey(item.place))) byPlace.set(placeKey(item.place), item);
  return [...byPlace.values()];
}
