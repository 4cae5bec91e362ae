import { isDefect } from '../core/defect';
import { fieldsOf, isError, tagOf } from './equal';
import { isMatcher } from './matchers';

/** A matcher either describes itself, or has a name and the sample that it was given. */
function showMatcher(matcher: object, showPart: (part: unknown) => string): string {
  const { toAsymmetricMatcher, sample } = matcher as { toAsymmetricMatcher?: unknown; sample?: unknown };
  if (typeof toAsymmetricMatcher === 'function') return String(toAsymmetricMatcher.call(matcher));
  return 'sample' in matcher ? `${String(matcher)} ${showPart(sample)}` : '[matcher]';
}

/** Renders a value on one line, with all that `equal` compares. */
export function show(value: unknown, parents: unknown[] = []): string {
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value === 'function') return `[function ${value.name}]`;
  if (typeof value !== 'object' || !value) return Object.is(value, -0) ? '-0' : String(value);
  if (parents.includes(value)) return '[circular]';

  const inner = (part: unknown): string => show(part, [...parents, value]);
  if (isMatcher(value)) return showMatcher(value, inner);
  if (isDefect(value)) return `Defect(${inner(value.cause)})`;
  const [tag, name] = [tagOf(value), Object.getPrototypeOf(value)?.constructor?.name ?? 'Object'];
  if (tag === 'Date') return `Date(${(value as Date).toJSON()})`;
  if (tag === 'RegExp' || tag === 'URL') return String(value);
  if (/Array$|^Map$|^Set$/.test(tag)) {
    return `${tag === 'Array' ? '' : `${name} `}[${Array.from(value as Iterable<unknown>, inner).join(', ')}]`;
  }
  const fields = fieldsOf(value).map((key) => `${String(key)}: ${inner(Reflect.get(value, key))}`);
  const body = fields.length ? `{ ${fields.join(', ')} }` : '{}';
  if (isError(value)) {
    return `${name}(${inner(value.message)})${fields.length ? ` ${body}` : ''}`;
  }
  return name === 'Object' ? body : `${name} ${body}`;
}
