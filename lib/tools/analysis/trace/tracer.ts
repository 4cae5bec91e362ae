import type ts from 'typescript';
import type { Project } from '../project';
import { call } from './calls';
import { evaluate } from './expressions';
import { Heap } from './heap';
import { member } from './members';
import { Solver } from './solver';
import { streamOf } from './streams';
import { findSends } from './subjects';
import type { Sends } from './subjects';
import { only, unique } from './things';
import type { Arguments, Failure, Frame, Stream, Thrown, Value } from './things';
import { thrownBy } from './throws';
import { widened } from './widening';

export interface TraceOptions {
  /** Whether the doubtful origins of a failure count. */
  readonly pedantic: boolean;
  /** Picks the calls that get a doubtful failure of their own, to see where it goes. */
  readonly marks?: (call: ts.Node) => boolean;
  /** Hears of each operator's error handler, and of what it may be given. */
  readonly onHandler?: (handler: Value, failures: readonly Failure[]) => void;
}

/**
 * Works out what expressions may be, on demand, without running anything. Its parts call each other through it.
 * A function is traced once for each set of arguments, so that its calls are kept apart.
 */
export class Tracer {
  readonly heap = new Heap();
  readonly checker: ts.TypeChecker;
  /** The streams that some operator or consumer has taken up. */
  readonly taken = new Set<Stream>();
  private readonly solver = new Solver(this.heap.blind, (value) => widened(this, value));
  private readonly frames = new Map<ts.Node, Set<Frame>>();

  constructor(
    readonly project: Project,
    readonly options: TraceOptions,
    private knownSends?: Sends,
  ) {
    this.checker = project.checker;
  }

  /** Who sends to which subject. Another tracer finds that out, so that no answer here rests on half of it. */
  get sends(): Sends {
    return (this.knownSends ??= findSends(new Tracer(this.project, this.options, new Map())));
  }

  /** The frames that a function has been entered with. */
  framesOf(node: ts.Node): Set<Frame> {
    const frames = this.frames.get(node) ?? new Set();
    this.frames.set(node, frames);
    return frames;
  }

  /** Answers each question once. `subject` is a node or a record of the heap. */
  solve(topic: string | Frame | undefined, subject: object, compute: () => Value): Value {
    return this.solver.solve(topic, subject, compute);
  }

  evaluate(node: ts.Node, frame: Frame | undefined): Value {
    return evaluate(this, node, frame);
  }

  /** Works out what was left for later. */
  force(value: Value): Value {
    if (!value.some(({ kind }) => kind === 'later' || kind === 'result')) return value;
    return unique(
      value.flatMap((thing) => {
        if (thing.kind === 'later') return this.evaluate(thing.node, thing.frame);
        if (thing.kind !== 'result') return thing;
        return this.solve('result', thing, () => this.call(thing.callee, thing.args, thing.node));
      }),
    );
  }

  call(callee: Value, args: Arguments, site: ts.Node): Value {
    return call(this, callee, args, site);
  }

  /** `site` is the expression whose value is `owner`, if there is one. */
  member(owner: Value, name: string, site?: ts.Node): Value {
    return member(this, owner, name, site);
  }

  /** The one stream that stands for all that `value` may be. `site` is blamed for what has no place of its own. */
  streamOf(value: Value, site: ts.Node): Stream {
    return streamOf(this, value, site);
  }

  thrownBy(callee: Value, args?: Arguments): Thrown[] {
    return only('thrown', thrownBy(this, callee, args));
  }
}
