import type { CountedStream } from '../../check/findingCollector';
import type { Finding, TraceStep } from '../../check/findings';
import { groupBySize } from '../../project/collections';
import { byPlace } from '../../project/places';
import type { Place } from '../../project/places';
import { displayPath } from '../paths';

export interface CheckReport {
  readonly streams: readonly CountedStream[];
  readonly findings: readonly Finding[];
}

export const fileAndLine = ({ file, line }: Place): string => `${displayPath(file)}:${line}`;

export const callPathSuffix = ({ through }: TraceStep): string => (through ? `, through ${through}` : '');

export function countUnknownSources(
  streams: readonly CountedStream[],
): { place: Place; text: string; streams: number }[] {
  const sources = streams.flatMap(({ unknown }) => unknown).sort(byPlace);
  return groupBySize(sources, ({ place, text }) => fileAndLine(place) + text).map(([, group]) => ({
    ...group[0],
    streams: group.length,
  }));
}
