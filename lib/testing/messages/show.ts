import { isObservable } from 'rxjs';
import { isDefect } from '../../core/defect';
import { fieldsOf, isError, tagOf } from '../equal';
import { isMatcher } from '../matchers';
import { Timeline } from '../timeline';

export interface ShowOptions {
  /** Where to cut the text short. */
  readonly maxLength?: number;
  readonly showStream?: (timeline: Timeline) => string;
}

/** How much of one value a message shows. */
export const BRIEF = 100;

export function cut(text: string, maxLength: number): string {
  return text.length > maxLength ? `${text.slice(0, maxLength).replace(/[\ud800-\udbff]$/, '')}…` : text;
}

export const isIdentifier = (key: string): boolean => /^[\p{ID_Start}_$][\p{ID_Continue}$]*$/u.test(key);

export const showKey = (key: string | symbol): string =>
  typeof key === 'symbol' || isIdentifier(key) || /^\d+$/.test(key) ? String(key) : JSON.stringify(key);

/** A matcher either describes itself, or has a name and the sample that it was given. */
function showMatcher(matcher: object, showPart: (part: unknown) => string): string {
  const { toAsymmetricMatcher, jasmineToString, sample } = matcher as Record<string, unknown>;
  if (typeof toAsymmetricMatcher === 'function') return String(toAsymmetricMatcher.call(matcher));
  if (typeof jasmineToString === 'function') return String(jasmineToString.call(matcher, showPart));
  return 'sample' in matcher ? `${String(matcher)} ${showPart(sample)}` : '[matcher]';
}

/** Renders a value on one line, with all that `equal` compares. */
export function show(root: unknown, { maxLength = BRIEF, showStream }: ShowOptions = {}): string {
  // Each part takes at least one character, so the parts beyond that many would be cut off anyway.
  let partsLeft = maxLength;

  function render(value: unknown, parents: unknown[]): string {
    if (partsLeft-- < 0) return '';
    if (typeof value === 'string') return JSON.stringify(value);
    if (typeof value === 'bigint') return `${value}n`;
    if (typeof value === 'function') return `[function ${value.name}]`;
    if (typeof value !== 'object' || !value) return Object.is(value, -0) ? '-0' : String(value);
    if (parents.includes(value)) return '[circular]';
    if (value instanceof Timeline) return showStream?.(value) ?? '[stream]';
    if (isObservable(value)) return '[stream]';

    const inner = (part: unknown): string => render(part, [...parents, value]);
    if (isMatcher(value)) return showMatcher(value, inner);
    if (isDefect(value)) return `Defect(${inner(value.cause)})`;
    const [tag, name] = [tagOf(value), Object.getPrototypeOf(value)?.constructor?.name ?? 'Object'];
    if (tag === 'Date') return `Date(${(value as Date).toJSON()})`;
    if (tag === 'RegExp' || tag === 'URL') return String(value);
    if (/Array$|^Map$|^Set$/.test(tag)) {
      return `${tag === 'Array' ? '' : `${name} `}[${Array.from(value as Iterable<unknown>, inner).join(', ')}]`;
    }
    const fields = fieldsOf(value).map((key) => `${showKey(key)}: ${inner(Reflect.get(value, key))}`);
    const body = fields.length ? `{ ${fields.join(', ')} }` : '{}';
    if (isError(value)) {
      return `${name}(${inner(value.message)})${fields.length ? ` ${body}` : ''}`;
    }
    return name === 'Object' ? body : `${name} ${body}`;
  }

  return cut(render(root, []), maxLength);
}
