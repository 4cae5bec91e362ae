// Collects the edits and the imports of one fix.
import ts from 'typescript';
import { codeStyleOf } from '../../edits/codeStyle';
import type { CodeStyle } from '../../edits/codeStyle';
import { localNameOf } from '../../edits/imports/importNames';
import type { AddedName } from '../../edits/imports/rewriteImports';
import type { TextEdit } from '../../edits/textEdit';
import { mainEntryFor } from '../../edits/typedImports/mainEntryFor';
import { RXJS_MODULES } from '../../models/libraries/rxjs';
import { TYPED_RXJS_ENTRY } from '../../models/typedEntries';
import { failureTypeOf, hasKnownFailures } from '../../project/failureTypes';
import { exportedNameOf, specifiersOf, valueImportsFrom } from '../../project/importSyntax';
import { chainOf, subscriptionAt } from '../../project/pipes';
import { receiverOf } from '../../project/syntax';
import { leave } from './fix';
import type { Fix } from './fix';
import { meansTheSame } from './portability';

/** Whether new code at `target` goes into a stream whose failure type is known. */
function hasKnownFailuresAround(checker: ts.TypeChecker, target: ts.Node): boolean {
  const stream = subscriptionAt(checker, target)?.stream ?? receiverOf(target.parent, 'pipe') ?? target;
  return hasKnownFailures(failureTypeOf(checker, checker.getTypeAtLocation(stream)));
}

export class FixBuilder {
  readonly checker: ts.TypeChecker;
  readonly source: ts.SourceFile;
  readonly style: CodeStyle;
  readonly edits: TextEdit[] = [];
  logsBecause: string | undefined;
  private readonly imports = new Map<string, AddedName>();

  /** `targets` are the places where new code goes. */
  constructor(
    readonly program: ts.Program,
    readonly targets: readonly ts.Node[],
  ) {
    this.checker = program.getTypeChecker();
    this.source = targets[0].getSourceFile();
    this.style = codeStyleOf(this.source);
  }

  /** The name to write for an export of this package's main entry. */
  ours(name: string): string {
    return this.imported([mainEntryFor(this.source, name)], name);
  }

  /** The name to write for an export of RxJS. A new import goes where the file has its others from. */
  rxjs(name: string, kind: 'operator' | 'source'): string {
    const [root, operators] = RXJS_MODULES;
    const modules = [TYPED_RXJS_ENTRY, ...(kind === 'operator' ? [operators] : []), root];
    const used = modules.filter((module) => valueImportsFrom(this.source, module).length > 0);
    // RxJS's own operator would take the failure type away from a stream that has one.
    const isTyped = this.targets.some((target) => hasKnownFailuresAround(this.checker, target));
    return this.imported(isTyped ? [TYPED_RXJS_ENTRY] : [...used, root], name);
  }

  /** The name to write for a global, such as `console`. */
  global(name: string): string {
    const isGlobal = (target: ts.Node): boolean =>
      !this.checker.resolveName(name, target, ts.SymbolFlags.Value, true);
    return this.targets.every(isGlobal) ? name : `globalThis.${name}`;
  }

  statement(code: string): string {
    return code + this.style.semicolon;
  }

  finish(step: ts.Node): Fix {
    const chain = chainOf(this.checker, step);
    const { edits, logsBecause } = this;
    return {
      edits,
      imports: [...this.imports.values()],
      logsBecause,
      chain: { start: chain.getStart(), end: chain.end },
    };
  }

  private imported(modules: readonly string[], name: string): string {
    const { source, checker, targets } = this;
    if (!ts.isExternalModule(source))
      leave('The file has no imports that the fix could add to. Handle the failure by hand.');
    const hasName = (module: string): boolean =>
      valueImportsFrom(source, module).flatMap(specifiersOf).map(exportedNameOf).includes(name);
    const { local, added } = localNameOf(source, modules.find(hasName) ?? modules[0], name);
    const [first] = local.split('.');
    if (!targets.every((target) => meansTheSame(checker, first, source, target)))
      leave(
        `A local name hides the imported ${first} where the fix needs it. Rename it, and run this again.`,
      );
    if (added) this.imports.set(added.text, added);
    return local;
  }
}
