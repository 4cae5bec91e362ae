// Joins the parts of the analysis into one interpreter. `engine/interpreter.ts` documents its methods.
import type ts from 'typescript';
import { flatMap, memoize, unique } from '../project/collections';
import type { Project } from '../project/project';
import { angularFor } from './angular/framework';
import type { SubjectInputs } from './domain/streams';
import type { AbstractStream, ArgumentValues, CallContext, ThrownError, ValueSet } from './domain/values';
import { FixpointSolver } from './engine/fixpointSolver';
import { Interner } from './engine/interner';
import type { Framework, Interpreter, InterpreterOptions } from './engine/interpreter';
import { widen } from './engine/widening';
import { callValues } from './javascript/calls';
import { branchTaken } from './javascript/controlFlow';
import { evaluateExpression } from './javascript/expressions';
import { itemsOf } from './javascript/lists';
import { readMember } from './javascript/members';
import { thrownBy } from './javascript/throws';
import { findSubjectInputs } from './streams/subjects';
import { toStream } from './streams/toStream';

export class ProjectInterpreter implements Interpreter {
  readonly interner = new Interner();
  readonly framework: Framework = angularFor(this);
  readonly checker: ts.TypeChecker;
  readonly subscribedStreams = new Set<AbstractStream>();
  readonly subscribedCalls = new Set<ts.Node>();
  private readonly solver = new FixpointSolver((values) => widen(this, values));
  readonly contextsOf = memoize<ts.Node, Set<CallContext>>(() => new Set());

  constructor(
    readonly project: Project,
    readonly options: InterpreterOptions,
    private knownSubjectInputs?: SubjectInputs,
  ) {
    this.checker = project.checker;
  }

  /** A separate interpreter finds these, so that this one never caches a result that rests on an incomplete list. */
  get subjectInputs(): SubjectInputs {
    return (this.knownSubjectInputs ??= findSubjectInputs(
      new ProjectInterpreter(this.project, this.options, new Map()),
    ));
  }

  solve(topic: string | CallContext | undefined, key: object, compute: () => ValueSet): ValueSet {
    return this.solver.solve(topic, key, compute);
  }

  evaluate(node: ts.Node, context: CallContext | undefined): ValueSet {
    return evaluateExpression(this, node, context);
  }

  force(values: ValueSet): ValueSet {
    if (!values.some(({ kind }) => kind === 'thunk' || kind === 'callThunk')) return values;
    return unique(
      flatMap(values, (value) => {
        if (value.kind === 'thunk') return this.evaluate(value.node, value.context);
        if (value.kind !== 'callThunk') return value;
        return this.solve('result', value, () => this.call(value.callee, value.args, value.node));
      }),
    );
  }

  call(callee: ValueSet, args: ArgumentValues, site: ts.Node): ValueSet {
    return callValues(this, callee, args, site);
  }

  member(owner: ValueSet, name: string, site?: ts.Node): ValueSet {
    return readMember(this, owner, name, site);
  }

  itemsOf(values: ValueSet): ValueSet {
    return itemsOf(this, values);
  }

  branchTaken(condition: ts.Node, context: CallContext | undefined): boolean | undefined {
    return branchTaken(this, condition, context);
  }

  streamOf(values: ValueSet, site: ts.Node): AbstractStream {
    return toStream(this, values, site);
  }

  thrownBy(callee: ValueSet, args?: ArgumentValues): ThrownError[] {
    return thrownBy(this, callee, args);
  }
}
