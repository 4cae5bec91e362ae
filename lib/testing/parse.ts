// RxJS's marble syntax. Its own parser needs `TestScheduler.run` around it, takes quadratic time on diagrams with many
// times in them, and reads a missing value as `undefined` and any falsy failure as `'error'`.
import { badArgument, checkObject, checkType } from '../core/checks';
import { endingOf } from './timeline';
import type { Event } from './timeline';
import type { SubscriptionFrames } from './types';

export type Values = Readonly<Record<string, unknown>> | undefined;

/** The arguments of a diagram. `failure` is a list, so that a failure of `undefined` differs from none. */
export type Diagram = [diagram: string, values?: Values, ...failure: unknown[]];

/** One character of a diagram, at its frame. */
export interface Mark {
  readonly frame: number;
  readonly symbol: string;
}

const TIME = /(\d+(?:\.\d+)?)(ms|s|m) /y;

/** The characters of a diagram that do more than let time pass. */
function marksOf(diagram: string, firstFrame = 0): Mark[] {
  const marks: Mark[] = [];
  let frame = firstFrame;
  // As in RxJS, a group that starts before the ^ is none.
  let groupFrame = -1;
  for (let index = 0; index < diagram.length;) {
    const code = diagram.codePointAt(index) as number;
    const symbol = code > 0xffff ? String.fromCodePoint(code) : diagram[index];
    const mayBeTime = symbol >= '0' && symbol <= '9' && (index === 0 || diagram[index - 1] === ' ');
    TIME.lastIndex = index;
    const time = mayBeTime && TIME.exec(diagram);
    index += time ? time[0].length : symbol.length;
    if (time) {
      frame += Number(time[1]) * (time[2] === 'ms' ? 1 : 1000) * (time[2] === 'm' ? 60 : 1);
    } else if (symbol !== ' ') {
      if (symbol === '(') groupFrame = frame;
      else if (symbol === ')') groupFrame = -1;
      else if (symbol !== '-') marks.push({ frame: groupFrame > -1 ? groupFrame : frame, symbol });
      if (symbol !== '!') frame++;
    }
  }
  return marks;
}

/** Checks that a diagram has none of the characters in `refused`. */
function checkDiagram(name: string, diagram: string, refused: string): void {
  checkType(name, 'diagram', diagram, 'string');
  for (const symbol of refused) {
    if (diagram.includes(symbol)) badArgument(name, 'diagram', `a diagram without ${symbol}`, diagram);
  }
}

export function parseEvents(name: string, ...[diagram, values, ...failure]: Diagram): Event[] {
  checkDiagram(name, diagram, name === 'cold' ? '^!' : '!');
  if (values != null) checkObject(name, 'values', values);
  // As in RxJS, every character between the leading spaces and the ^ counts as one frame.
  const firstFrame = diagram.includes('^') ? diagram.search(/[^ ]/) - diagram.indexOf('^') : 0;
  return marksOf(diagram, firstFrame)
    .filter(({ symbol }) => symbol !== '^')
    .map(({ frame, symbol }) => {
      if (symbol === '|') return { frame, kind: 'complete' };
      if (symbol === '#') return endingOf(frame, failure.length > 0 ? failure[0] : 'error');
      if (!values || symbol in values)
        return { frame, kind: 'next', value: values ? values[symbol] : symbol };
      const refuse = (): never =>
        badArgument(name, 'values', `an object with the key ${symbol} of "${diagram}"`, values);
      if (name !== 'hot' || frame >= 0) refuse();
      // A letter before the ^ needs a value only if somebody is there to receive it.
      return {
        frame,
        kind: 'next',
        get value() {
          return refuse();
        },
      };
    });
}

/** The letters of a diagram that only names moments. */
export function parseMoments(name: string, diagram: string): Mark[] {
  checkDiagram(name, diagram, '|#^!');
  return marksOf(diagram);
}

export function parseTime(diagram: string): number {
  checkType('time', 'diagram', diagram, 'string');
  if (!diagram.includes('|')) badArgument('time', 'diagram', 'a diagram with a |', diagram);
  // As in RxJS, this counts characters.
  return diagram.trim().indexOf('|');
}

export function parseSubscription(name: string, diagram: string): SubscriptionFrames {
  if (typeof diagram !== 'string') badArgument(name, 'subscription', 'a diagram', diagram);
  const marks = marksOf(diagram);
  const symbols = marks.map(({ symbol }) => symbol).join('');
  if (symbols === '!^') badArgument(name, 'subscription', 'a diagram with its ^ before its !', diagram);
  if (!/^\^?!?$/.test(symbols))
    badArgument(name, 'subscription', 'a diagram with no marks but one ^ and one !', diagram);
  const frameOf = (symbol: string): number => marks[symbols.indexOf(symbol)]?.frame ?? Infinity;
  return { subscribedFrame: frameOf('^'), unsubscribedFrame: frameOf('!') };
}

/** A diagram without marks stands for no subscription. */
export function parseExpectedSubscription(diagram: string): SubscriptionFrames[] {
  const frames = parseSubscription('toBe', diagram);
  if (frames.subscribedFrame < Infinity) return [frames];
  if (frames.unsubscribedFrame < Infinity)
    badArgument('toBe', 'subscription', 'a diagram with a ^ for its !', diagram);
  return [];
}
