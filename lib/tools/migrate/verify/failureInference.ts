// Gives each annotation the failure type of the expressions that flow into it. One typed annotation may make others
// known, so this repeats until nothing changes.
import ts from 'typescript';
import { ANGULAR_ENTRY, HTTP_FAILURE_TYPE } from '../../models/typedEntries';
import { failureTypeOf } from '../../project/failureTypes';
import type { FailureType } from '../../project/failureTypes';
import { registeredFailureTypes } from '../../project/httpFailures';
import type { NodeRef } from '../../project/nodeRef';
import { isAnyOrUnknown, returnTypeOf } from '../../project/types';
import type { Draft } from '../draft';
import type { Annotation, FailureMember } from '../proposals';
import { UnknownFailureFinder } from '../unknownFailures';
import type { Workspace } from '../workspace';
import type { FileVersions } from './fileVersions';
import { printFailureMember } from './printFailureMember';

/** A failure that keeps growing, as through a recursion that wraps it, is given up after this many changes. */
const MAX_CHANGES_PER_ANNOTATION = 12;

const HTTP_FAILURE: FailureMember = {
  text: '',
  requiredImport: { name: HTTP_FAILURE_TYPE, module: ANGULAR_ENTRY },
};

/** The failure type of an expression, or of a member's value or result. It is `undefined` if that is not a stream. */
function failureTypeOfNode(checker: ts.TypeChecker, node: ts.Node): FailureType | undefined {
  const isMember = !ts.isExpression(node);
  const whole = checker.getTypeAtLocation(node);
  const signature =
    isMember && ts.isFunctionLike(node) && !ts.isGetAccessor(node)
      ? checker.getSignatureFromDeclaration(node)
      : undefined;
  const type = signature?.getReturnType() ?? (isMember ? (returnTypeOf(whole) ?? whole) : whole);
  if (isAnyOrUnknown(type))
    return node.kind === ts.SyntaxKind.NullKeyword || node.getText() === 'undefined' ? undefined : 'unknown';
  // A promise beside the stream, as a guard may return, has an annotation of its own.
  return type.getProperty('then') ? undefined : failureTypeOf(checker, type);
}

export class FailureInference {
  /** For each annotation, the versions that its files had when it was last inferred. */
  private readonly lastVersions = new Map<Annotation, string>();
  /** The same, for when it was last searched for a recursion. */
  private readonly lastSearched = new Map<Annotation, string>();
  private readonly unitByFile = new Map<string, number>();

  constructor(
    private readonly draft: Draft,
    private readonly workspace: Workspace,
    private readonly versions: FileVersions,
  ) {
    workspace.units.forEach((files, unit) =>
      files.forEach((file) => this.unitByFile.has(file) || this.unitByFile.set(file, unit)),
    );
  }

  async run(): Promise<void> {
    const changes = new Map<Annotation, number>();
    const reopened = new Set<Annotation>();
    // As long as failure types only become known, those that were known already stay the same. An override is the exception.
    let mayChangeKnown = true;
    for (let round = 1; ; round++) {
      const texts = this.draft.texts();
      const versions = this.versions.of(texts);
      const dueFor = (seen: Map<Annotation, string>): Annotation[] =>
        this.takeDue(seen, versions).filter(
          (annotation) => (changes.get(annotation) ?? 0) <= MAX_CHANGES_PER_ANNOTATION,
        );

      let isChanged = false;
      const due = dueFor(this.lastVersions).filter(
        (annotation) =>
          mayChangeKnown ||
          !annotation.failure ||
          annotation.overrides.length > 0 ||
          reopened.has(annotation),
      );
      mayChangeKnown = false;
      for (const annotation of due) {
        await this.workspace.reportProgress(`Working out failure types, round ${round}`);
        const failure = this.inferFailure(this.workspace.program(this.unitOf(annotation), texts), annotation);
        if (JSON.stringify(failure) === JSON.stringify(annotation.failure)) continue;
        mayChangeKnown ||= !!annotation.failure;
        changes.set(annotation, (changes.get(annotation) ?? 0) + 1);
        annotation.failure =
          (changes.get(annotation) as number) > MAX_CHANGES_PER_ANNOTATION ? undefined : failure;
        isChanged = true;
      }
      if (isChanged) continue;

      // An annotation that depends on itself keeps itself unknown. If nothing else does, it starts again from `never`.
      const unknown = dueFor(this.lastSearched).filter(
        (annotation) => !annotation.failure && !reopened.has(annotation),
      );
      const recursive = this.unknownOnlyByRecursion(unknown, texts);
      if (recursive.length === 0) return;
      for (const annotation of recursive) {
        annotation.failure = [];
        reopened.add(annotation);
        this.forget(annotation);
      }
    }
  }

  /** The annotations whose files have changed since they were noted in `seen`. They are noted there again. */
  private takeDue(seen: Map<Annotation, string>, versions: ReadonlyMap<string, number>): Annotation[] {
    const due: Annotation[] = [];
    for (const proposal of this.draft.proposals) {
      if (proposal.kind !== 'annotation' || proposal.state !== 'active') continue;
      const { at, sources, overrides } = proposal;
      const state = [at, ...sources, ...overrides].map(({ file }) => versions.get(file)).join();
      if (seen.get(proposal) !== state) due.push(proposal);
      seen.set(proposal, state);
    }
    return due.sort((a, b) => this.unitOf(a) - this.unitOf(b));
  }

  private unknownOnlyByRecursion(
    annotations: readonly Annotation[],
    texts: ReadonlyMap<string, string>,
  ): Annotation[] {
    return [...new Set(annotations.map((annotation) => this.unitOf(annotation)))].flatMap((unit) => {
      const program = this.workspace.program(unit, texts);
      const finder = new UnknownFailureFinder(this.draft, this.workspace, program);
      return annotations.filter((annotation) => {
        const declaration = this.unitOf(annotation) === unit && this.draft.find(program, annotation.at);
        return declaration && finder.causesOf(declaration).length === 0;
      });
    });
  }

  /** Makes an annotation be inferred again, after other code has set its failure type. */
  forget(annotation: Annotation): void {
    this.lastVersions.delete(annotation);
    this.lastSearched.delete(annotation);
  }

  private unitOf({ at }: Annotation): number {
    return this.unitByFile.get(at.file) ?? 0;
  }

  private inferFailure(
    program: ts.Program,
    { at, sources, overrides, mayUseHttpFailure }: Annotation,
  ): FailureMember[] | undefined {
    const failureOfSpot = (ref: NodeRef): FailureType | undefined => {
      const node = this.draft.find(program, ref);
      return node ? failureTypeOfNode(program.getTypeChecker(), node) : 'unknown';
    };
    const types = new Set<ts.Type>();
    let hasStream = false;
    for (const source of sources) {
      const failure = failureOfSpot(source);
      if (failure === 'unknown') return undefined;
      hasStream ||= !!failure;
      for (const type of failure ?? []) types.add(type);
    }
    for (const failure of overrides.map(failureOfSpot))
      if (failure !== 'unknown') for (const type of failure ?? []) types.add(type);

    const declaration = this.draft.find(program, at);
    if (!hasStream || !declaration) return undefined;
    // The alias follows what the project registers later, which a list of today's members would not.
    const registered = mayUseHttpFailure ? registeredFailureTypes(program) : [];
    const usesAlias = registered.length > 0 && registered.every((type) => types.has(type));
    const members = [...types].map((type) =>
      usesAlias && registered.includes(type) ? HTTP_FAILURE : printFailureMember(program, type, declaration),
    );
    const keyOf = ({ text, requiredImport }: FailureMember): string => (requiredImport?.name ?? '') + text;
    if (members.includes(undefined)) return undefined;
    const distinct = new Map((members as FailureMember[]).map((member) => [keyOf(member), member]));
    return [...distinct.keys()].sort().map((key) => distinct.get(key) as FailureMember);
  }
}
