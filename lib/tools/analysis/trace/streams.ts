import type ts from 'typescript';
import { streamsByType } from './declared';
import { either } from './joining';
import { streamOfSubject } from './subjects';
import { only } from './things';
import type { Stream, Thing, Value } from './things';
import type { Tracer } from './tracer';

function streamsOf(t: Tracer, thing: Thing, site: ts.Node): readonly Stream[] {
  const { heap } = t;
  switch (thing.kind) {
    case 'stream':
      t.taken.add(thing);
      return [thing];
    case 'subject':
      return only(
        'stream',
        t.solve('subject', thing, () => [streamOfSubject(t, thing)]),
      );
    case 'list':
      return [heap.stream({ values: thing.items })];
    case 'instance':
      return streamsByType(t, thing.node, site);
    case 'unknown':
      return thing.node
        ? only(
            'stream',
            t.solve('type', thing, () => streamsByType(t, thing.node as ts.Node)),
          )
        : [heap.stream({ unknown: [site] })];
    default:
      return [];
  }
}

export function streamOf(t: Tracer, value: Value, site: ts.Node): Stream {
  return either(
    t,
    t.force(value).flatMap((thing) => streamsOf(t, thing, site)),
  );
}
