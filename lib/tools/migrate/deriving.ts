// Gives each annotation the failure of what flows into it, over and over, until no more becomes known.
import ts from 'typescript';
import { failureOf, isLoose, resultOf } from '../analysis/failures';
import type { Failure } from '../analysis/failures';
import type { Draft } from './draft';
import { memberFor } from './naming';
import type { Annotation, Member, Spot } from './proposals';
import type { Versions } from './versions';
import type { Workspace } from './workspace';

/** A failure that keeps growing, as through a recursion that wraps it, is given up after this many changes. */
const MOST_CHANGES = 12;

/** The failure of an expression, or of a member's value or result. Nothing, if that is no stream. */
export function failureAt(checker: ts.TypeChecker, node: ts.Node): Failure | undefined {
  const isMember = !ts.isExpression(node);
  const whole = checker.getTypeAtLocation(node);
  const signature =
    isMember && ts.isFunctionLike(node) && !ts.isGetAccessor(node)
      ? checker.getSignatureFromDeclaration(node)
      : undefined;
  const type = signature?.getReturnType() ?? (isMember ? (resultOf(whole) ?? whole) : whole);
  if (isLoose(type))
    return node.kind === ts.SyntaxKind.NullKeyword || node.getText() === 'undefined' ? undefined : 'unknown';
  // A promise beside the stream, as a guard may return, has an annotation of its own.
  return type.getProperty('then') ? undefined : failureOf(checker, type);
}

export class Deriver {
  /** The state of its files when each annotation was last looked at. */
  private readonly seen = new Map<Annotation, string>();
  private readonly homes = new Map<string, number>();

  constructor(
    private readonly draft: Draft,
    private readonly workspace: Workspace,
    private readonly versions: Versions,
  ) {
    workspace.units.forEach((files, unit) =>
      files.forEach((file) => this.homes.has(file) || this.homes.set(file, unit)),
    );
  }

  async run(): Promise<void> {
    const changes = new Map<Annotation, number>();
    for (let round = 1; ; round++) {
      const texts = this.draft.texts();
      const versions = this.versions.of(texts);
      const stateOf = ({ at, sources, overrides }: Annotation): string =>
        [at, ...sources, ...overrides].map(({ file }) => versions.get(file)).join();
      const due = this.draft.proposals
        .filter((one): one is Annotation => one.kind === 'annotation' && one.state === 'active')
        .filter((one) => this.seen.get(one) !== stateOf(one) && (changes.get(one) ?? 0) <= MOST_CHANGES)
        .sort((a, b) => this.homeOf(a) - this.homeOf(b));

      let isChanged = false;
      for (const annotation of due) {
        await this.workspace.pause(`Working out failure types, round ${round}`);
        this.seen.set(annotation, stateOf(annotation));
        const failure = this.failureFor(this.workspace.program(this.homeOf(annotation), texts), annotation);
        if (JSON.stringify(failure) === JSON.stringify(annotation.failure)) continue;
        changes.set(annotation, (changes.get(annotation) ?? 0) + 1);
        annotation.failure = (changes.get(annotation) as number) > MOST_CHANGES ? undefined : failure;
        isChanged = true;
      }
      if (!isChanged) return;
    }
  }

  /** After its failure has been set from elsewhere. */
  forget(annotation: Annotation): void {
    this.seen.delete(annotation);
  }

  private homeOf({ at }: Annotation): number {
    return this.homes.get(at.file) ?? 0;
  }

  private failureFor(program: ts.Program, { at, sources, overrides }: Annotation): Member[] | undefined {
    const failureOfSpot = (spot: Spot): Failure | undefined => {
      const node = this.draft.find(program, spot);
      return node ? failureAt(program.getTypeChecker(), node) : 'unknown';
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
    const members = [...types].map((type) => memberFor(program, type, declaration));
    const keyOf = ({ text, wanted }: Member): string => (wanted?.name ?? '') + text;
    if (members.includes(undefined)) return undefined;
    const distinct = new Map((members as Member[]).map((member) => [keyOf(member), member]));
    return [...distinct.keys()].sort().map((key) => distinct.get(key) as Member);
  }
}
