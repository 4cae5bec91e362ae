// Gives each annotation the failure type of the expressions that flow into it. One typed annotation may make others
// known, so this repeats until nothing changes.
import ts from 'typescript';
import { registeredFailureTypes } from '../../analysis';
import { ANGULAR_ENTRY, HTTP_FAILURE_TYPE } from '../../models/typedEntries';
import { groupBy, memoize } from '../../project/collections';
import { failureTypeOf } from '../../project/failureTypes';
import type { FailureType } from '../../project/failureTypes';
import type { NodeRef } from '../../project/nodeRef';
import { isAnyOrUnknown, resultTypeOf } from '../../project/types';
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
  const type = signature?.getReturnType() ?? (isMember ? resultTypeOf(whole) : whole);
  if (isAnyOrUnknown(type))
    return node.kind === ts.SyntaxKind.NullKeyword || node.getText() === 'undefined' ? undefined : 'unknown';
  // A promise beside the stream, as a guard may return, has an annotation of its own.
  return type.getProperty('then') ? undefined : failureTypeOf(checker, type);
}

export class FailureInference {
  /** For each annotation, the versions that its files had when it was last inferred. */
  private readonly lastVersions = new Map<Annotation, string>();
  /** For each one that was unknown then: the annotations that it waits for, and whether anything else keeps it unknown. */
  private readonly obstacles = new Map<Annotation, { awaited: readonly Annotation[]; hasCause: boolean }>();
  /** The first compilation unit that checks a file. */
  private readonly unitOf = memoize((file: string) =>
    Math.max(
      0,
      this.workspace.units.findIndex((files) => files.includes(file)),
    ),
  );

  constructor(
    private readonly draft: Draft,
    private readonly workspace: Workspace,
    private readonly versions: FileVersions,
  ) {}

  /**
   * Each round needs a new type checker, so most rounds look only at the annotations that are likely to change. When
   * none of those does, all that are still unknown are looked at once more.
   *
   * A known type changes only if one that it depends on does. `hasOnlyGained` says that nothing has happened to the
   * draft since the last run, except that more types may have become known.
   */
  async run(hasOnlyGained = false): Promise<void> {
    const changes = new Map<Annotation, number>();
    const reopened = new Set<Annotation>();
    // A known type depends only on those that became known before it. So when one changes, only those from its round or
    // from a later one are inferred again.
    const knownSince = new Map<Annotation, number>();
    const roundOf = (annotation: Annotation): number => knownSince.get(annotation) ?? 0;
    let recheckFrom = hasOnlyGained ? Infinity : 0;
    const isLikelyToChange = (annotation: Annotation): boolean => {
      if (annotation.failure)
        return (
          roundOf(annotation) >= recheckFrom || annotation.overrides.length > 0 || reopened.has(annotation)
        );
      const { awaited = [], hasCause } = this.obstacles.get(annotation) ?? {};
      return !hasCause && awaited.every(({ failure }) => failure);
    };
    for (let round = 1; ; round++) {
      const isOpen = (annotation: Annotation): boolean =>
        (changes.get(annotation) ?? 0) <= MAX_CHANGES_PER_ANNOTATION;
      let changed = await this.infer(
        round,
        (annotation) => isOpen(annotation) && isLikelyToChange(annotation),
      );
      if (changed.size === 0)
        changed = await this.infer(round, (annotation) => isOpen(annotation) && !annotation.failure);
      recheckFrom = Math.min(...[...changed.keys()].filter(({ failure }) => failure).map(roundOf));
      for (const [annotation, failure] of changed) {
        if (!annotation.failure) knownSince.set(annotation, round);
        changes.set(annotation, (changes.get(annotation) ?? 0) + 1);
        annotation.failure = isOpen(annotation) ? failure : undefined;
      }
      if (changed.size > 0) continue;

      // An annotation that depends on itself keeps itself unknown. If nothing else does, it starts again from `never`.
      const recursive = [...this.obstacles]
        .filter(
          ([annotation, { hasCause }]) =>
            !hasCause && annotation.state === 'active' && !reopened.has(annotation),
        )
        .map(([annotation]) => annotation);
      if (recursive.length === 0) return;
      for (const annotation of recursive) {
        annotation.failure = [];
        reopened.add(annotation);
        knownSince.set(annotation, round);
        this.forget(annotation);
      }
    }
  }

  /** Infers the wanted annotations whose files have changed, and returns the failure types that differ from before. */
  private async infer(
    round: number,
    isWanted: (annotation: Annotation) => boolean,
  ): Promise<Map<Annotation, FailureMember[] | undefined>> {
    const { draft, workspace } = this;
    const texts = draft.texts();
    const versions = this.versions.of(texts);
    const stateOf = ({ at, sources, overrides }: Annotation): string =>
      [at, ...sources, ...overrides].map(({ file }) => versions.get(file)).join();
    const due = draft.proposals
      .filter((proposal) => proposal.kind === 'annotation')
      .filter((annotation) => annotation.state === 'active' && isWanted(annotation))
      .filter((annotation) => this.lastVersions.get(annotation) !== stateOf(annotation));
    const changed = new Map<Annotation, FailureMember[] | undefined>();
    for (const [unit, annotations] of groupBy(due, ({ at }) => this.unitOf(at.file))) {
      const program = workspace.program(unit, texts);
      const finder = new UnknownFailureFinder(draft, workspace, program);
      for (const annotation of annotations) {
        await workspace.reportProgress(`Working out failure types, round ${round}`);
        const failure = this.inferFailure(program, annotation);
        if (JSON.stringify(failure) !== JSON.stringify(annotation.failure)) changed.set(annotation, failure);
        this.lastVersions.set(annotation, stateOf(annotation));
        this.obstacles.delete(annotation);
        const declaration = !failure && !annotation.failure && draft.find(program, annotation.at);
        if (declaration)
          this.obstacles.set(annotation, {
            awaited: finder.annotationsBehind(declaration),
            hasCause: finder.causesOf(declaration).length > 0,
          });
      }
    }
    return changed;
  }

  /** Makes an annotation be inferred again, after other code has set its failure type. */
  forget(annotation: Annotation): void {
    this.lastVersions.delete(annotation);
    this.obstacles.delete(annotation);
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
