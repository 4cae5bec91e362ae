import type ts from 'typescript';
import { builtIn, consumedIn, isFatal } from '../analysis/survey';
import type { End } from '../analysis/survey';
import type { Tracer } from '../analysis/trace/tracer';
import { describe, fatalFinding, keyOf, placeOf, unhandledAt, unregisteredIn } from './findings';
import type { Place, TracedFinding } from './findings';

export interface CountedStream {
  readonly place: Place;
  /** Its sources and operators that cannot be seen into. */
  readonly unknown: readonly { readonly place: Place; readonly text: string }[];
}

interface Entry extends CountedStream {
  readonly isConsumed: boolean;
  readonly findings: readonly TracedFinding[];
}

/**
 * The streams of one or more programs, and what is wrong with them. They are judged together, since a library's stream
 * may be ended by `take(1)` in an app.
 */
export class Census {
  private readonly entries: Entry[] = [];
  private readonly unregistered: TracedFinding[] = [];
  /** The calls whose stream something takes up, alone and with each operator that can end it. */
  private readonly taken = new Set<string>();

  add(t: Tracer, files: readonly ts.SourceFile[], onFile?: (done: number) => void): this {
    files.forEach((file, index) => {
      for (const end of [...consumedIn(t, file), ...builtIn(t, file)])
        this.entries.push(this.entryOf(t, end));
      onFile?.(index + 1);
    });
    const names = new Set(files.map(({ fileName }) => fileName));
    this.unregistered.push(...unregisteredIn(t).filter(({ place }) => names.has(place.file)));
    for (const { at, hazards } of t.taken) {
      if (!at) continue;
      const key = keyOf(placeOf(at));
      this.taken.add(key);
      for (const hazard of hazards.filter(isFatal))
        this.taken.add(`${key} ${keyOf(fatalFinding(hazard).place)}`);
    }
    return this;
  }

  get streams(): CountedStream[] {
    return distinct(
      this.entries.filter(({ place, isConsumed }) => isConsumed || !this.taken.has(keyOf(place))),
    );
  }

  /** Where nothing takes a stream up, its consumer may be a template, and out of sight. */
  get findings(): TracedFinding[] {
    return distinct([
      ...this.unregistered,
      ...this.entries.flatMap(({ place, isConsumed, findings }) =>
        findings.filter(
          (finding) => isConsumed || !this.taken.has(`${keyOf(place)} ${keyOf(finding.place)}`),
        ),
      ),
    ]);
  }

  private entryOf(t: Tracer, end: End): Entry {
    const { node, consumer, stream } = end;
    const fatal = consumer?.manner === 'once' ? [] : stream.hazards.filter(isFatal).map(fatalFinding);
    const unhandled = unhandledAt(t, end);
    return {
      place: placeOf(node),
      isConsumed: !!consumer,
      unknown: stream.unknown.map(describe),
      findings: unhandled ? [...fatal, unhandled] : fatal,
    };
  }
}

/** The first at each place. */
function distinct<T extends { readonly place: Place }>(items: readonly T[]): T[] {
  const byPlace = new Map<string, T>();
  for (const item of items) if (!byPlace.has(keyOf(item.place))) byPlace.set(keyOf(item.place), item);
  return [...byPlace.values()];
}
