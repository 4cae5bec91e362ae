// Caches the results of queries, and solves queries that depend on themselves, as those about recursive code do.
//
// A query that is asked again while it is being evaluated returns its result so far, which starts as the empty set.
// The outermost query of such a cycle is then evaluated again and again until no result changes, which
// is the least fixpoint. If that takes more than MAX_FIXPOINT_ROUNDS, the results are marked as not fully known.
import { unique } from '../../project/collections';
import { isSameValueSet, TOP } from '../domain/values';
import type { ValueSet } from '../domain/values';
import { MAX_FIXPOINT_ROUNDS, MAX_QUERY_DEPTH } from './limits';

interface Query {
  compute: () => ValueSet;
  result: ValueSet;
  state:
    | 'stale' // It has to be evaluated.
    | 'running' // It is being evaluated.
    | 'provisional' // Its result depends on a query that is still running, and may yet change.
    | 'suspended' // It was interrupted because the stack grew too deep, and will be restarted.
    | 'final';
  /** If it is part of a cycle, the index in `stack` of the query at which that cycle starts. Otherwise `Infinity`. */
  cycleStart: number;
}

/** Replaces the `compute` of a final query, so that the memory which its closure holds can be freed. */
const released = (): ValueSet => [];

/** Is thrown to unwind the stack when too many queries are nested. */
class TooDeep {
  constructor(readonly query: Query) {}
}

export class FixpointSolver {
  private readonly queries = new Map<unknown, Map<object, Query>>();
  /** The running queries, the outermost first. */
  private readonly stack: Query[] = [];
  private readonly provisional: Query[] = [];
  /** How often any result has changed. A round in which this stays the same has reached the fixpoint. */
  private changes = 0;

  /** `widen` is applied to every result, to keep it small. */
  constructor(private readonly widen: (values: ValueSet) => ValueSet) {}

  /**
   * Returns the result of a query, and evaluates it if necessary. `topic` says what is asked, such as `'result'` or
   * the context of an expression, and `key` says what it is asked about, such as that expression.
   */
  solve(topic: unknown, key: object, compute: () => ValueSet): ValueSet {
    let queries = this.queries.get(topic);
    if (!queries) this.queries.set(topic, (queries = new Map()));
    let query = queries.get(key);
    if (!query) queries.set(key, (query = { compute, result: [], state: 'stale', cycleStart: Infinity }));
    // The query that is asking, if this is not the outermost.
    const asker = this.stack.at(-1);
    if (query.state === 'stale') {
      if (!asker) this.evaluateOutermost(query);
      else if (this.stack.length < MAX_QUERY_DEPTH) this.evaluate(query);
      else throw new TooDeep(query);
    }
    // If the answer is not final, the asker is part of the same cycle, and its own result is not final either.
    if (asker && (query.state === 'running' || query.state === 'provisional'))
      asker.cycleStart = Math.min(asker.cycleStart, query.cycleStart, this.stackPositionOf(query));
    // Reaching a suspended query means that a cycle is longer than the stack allows, so its result is not known.
    return query.state === 'suspended' ? TOP : query.result;
  }

  private stackPositionOf(query: Query): number {
    return query.state === 'running' ? this.stack.lastIndexOf(query) : Infinity;
  }

  /**
   * Evaluates a query on an empty stack. If the stack gets too deep, the queries on it are suspended, and the query
   * that did not fit is evaluated on its own. The outermost suspended query is then restarted. It asks for the others
   * again, and this time they find the deep result in the cache.
   */
  private evaluateOutermost(first: Query): void {
    // The stacks that are waiting to be restarted, the next one last. Each lists its queries, the outermost first.
    const waitingStacks = [[first]];
    for (let queries; (queries = waitingStacks.pop());) {
      for (const query of queries) query.state = 'stale';
      try {
        this.evaluate(queries[0]);
      } catch (thrown) {
        const unfinished = this.stack.splice(0);
        for (const query of this.provisional.splice(0)) query.state = 'stale';
        for (const query of unfinished) query.state = thrown instanceof TooDeep ? 'suspended' : 'stale';
        if (!(thrown instanceof TooDeep)) throw thrown;
        waitingStacks.push(unfinished, [thrown.query]);
      }
    }
  }

  /** Evaluates a query once or, if it is the outermost query of a cycle, until the cycle has converged. */
  private evaluate(query: Query): void {
    const depth = this.stack.push(query) - 1;
    const firstProvisional = this.provisional.length;
    query.state = 'running';
    let hasConverged;
    for (let round = 1; ; round++) {
      const changesBefore = this.changes;
      query.cycleStart = Infinity;
      const result = this.widen(unique(query.compute()));
      if (!isSameValueSet(result, query.result)) this.changes++;
      query.result = result;
      // Only the query at which a cycle starts repeats it, and only as long as a round changes some result.
      hasConverged = query.cycleStart !== depth || this.changes === changesBefore;
      if (hasConverged || round === MAX_FIXPOINT_ROUNDS) break;
      for (const inner of this.provisional.splice(firstProvisional)) inner.state = 'stale';
    }
    this.stack.pop();
    if (query.cycleStart < depth) {
      // The cycle starts at a query further out, which may evaluate this one again in its next round.
      query.state = 'provisional';
      this.provisional.push(query);
    } else {
      for (const done of [query, ...this.provisional.splice(firstProvisional)]) {
        // Further rounds might have added anything, so a partial result must not pass for a complete one.
        if (!hasConverged) done.result = unique([...done.result, ...TOP]);
        done.state = 'final';
        done.compute = released;
      }
    }
  }
}
