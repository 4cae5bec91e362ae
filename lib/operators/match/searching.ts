import { pipe } from 'rxjs';
import { checkFunction } from '../../core/checks';
import type { OnThrow } from '../../core/defect';
import type { UntypedOperator } from '../../runtime/cast';
import { filtering } from '../filter/filter';
import { reducing } from '../reduce/reduce';
import { slicing } from '../slice/slicing';

/** Emits `decisive` as soon as `predicate` gives that answer, or its opposite at the finish. */
export function searching<T>(
  name: string,
  decisive: boolean,
  predicate: (value: T) => boolean,
  onThrow?: OnThrow,
): UntypedOperator {
  checkFunction(name, 'predicate', predicate);
  return pipe(
    filtering<T>(name, (value) => !!predicate(value) === decisive, onThrow),
    slicing(name, 0, 1),
    reducing(name, () => decisive, !decisive),
  );
}
