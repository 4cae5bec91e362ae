// Puts a node into words, for traces and reasons.
import ts from 'typescript';
import { placeOf } from '../project/places';
import type { Place } from '../project/places';
import { calleeOf, lastNameOf, shortLabel } from '../project/syntax';

/**
 * The label and the place of a node in a trace. The place is that of its last name, which in a chain of calls may be
 * several lines after the start.
 */
export function describeNode(node: ts.Node): { readonly place: Place; readonly text: string } {
  if (ts.isThrowStatement(node)) return { place: placeOf(node), text: 'a throw' };
  if (ts.isFunctionLike(node)) return { place: placeOf(node), text: 'a handler that returns no stream' };
  const subject = calleeOf(node);
  const text = shortLabel(node)
    .replace(/^this\s*\./, '')
    .replace(/ (?=\??\.)/g, '');
  return { place: placeOf(lastNameOf(subject) ?? node), text };
}

/** How a sentence refers to a node, as in `take (page.ts:12)`. */
export function mentionOf(node: ts.Node): string {
  const { text, place } = describeNode(node);
  return `${text} (${place.file.replace(/.*\//, '')}:${place.line})`;
}
