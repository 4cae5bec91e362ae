import type { Downstream } from './downstream';
import type { Link } from './link';

/**
 * The links between a source and its consumer, nearest first. The list ends at the first subscriber that is not ours,
 * such as one of RxJS's operators. Links are known by their shape, so those of another copy of the package count.
 */
export function* linksFrom(downstream: Downstream): Iterable<Link<never>> {
  for (
    let link = downstream as Link<never>;
    link.handlers && link.downstream;
    link = link.downstream as Link<never>
  )
    yield link;
}
