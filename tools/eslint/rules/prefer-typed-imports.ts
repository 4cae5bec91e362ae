import ts from 'typescript';
import type { AnalyzedFile } from '../../analysis';
import { findUnsafeMove } from '../../edits/typedImports/moveSafety';
import type { UnsafeMove, UnsafeMoveKind } from '../../edits/typedImports/skipReason';
import { moveToTypedEntry } from '../../edits/typedImports/switchToTypedImport';
import { RXJS_MODULES } from '../../models/libraries/rxjs';
import type { LibrarySymbol } from '../../models/librarySymbol';
import { findModel } from '../../models/registry';
import { appendTo } from '../../project/collections';
import { isStrict } from '../../project/compilerOptions';
import { moduleOf, specifiersOf, valueImportsFrom } from '../../project/importSyntax';
import { rxjsSymbolAt } from '../../project/librarySymbols';
import { defineRule } from './rule';
import type { RuleReport } from './rule';

type MessageId = 'move' | 'notStrict' | UnsafeMoveKind;

function skipReport({ kind, site }: UnsafeMove, { name }: LibrarySymbol): RuleReport<MessageId> {
  return { node: site, messageId: kind, data: { name } };
}

/** A namespace import moves only if every name that is read from it can move. */
function* reportsForNamespace(
  file: AnalyzedFile,
  declaration: ts.ImportDeclaration,
  namespace: ts.NamespaceImport,
): Iterable<RuleReport<MessageId>> {
  const references = file.referencesTo(namespace.name);
  const isFromOperators = moduleOf(declaration) !== 'rxjs';
  const names = new Set<string>();
  const reports: RuleReport<MessageId>[] = [];
  for (const reference of references.filter(({ parent }) => !ts.isQualifiedName(parent))) {
    const isMember = ts.isPropertyAccessExpression(reference.parent);
    const librarySymbol = isMember ? rxjsSymbolAt(file.checker, reference.parent) : undefined;
    if (librarySymbol?.hasTypedCounterpart) {
      names.add(librarySymbol.name);
      const unsafeMove = findUnsafeMove(file, [reference.parent]);
      if (unsafeMove) reports.push(skipReport(unsafeMove, librarySymbol));
    } else if (!isMember) {
      reports.push({ node: reference, messageId: 'notCalled', data: { name: namespace.name.text } });
    } else if (isFromOperators && findModel('rxjs/operators', librarySymbol?.name ?? '')) {
      // In the typed entry, these names belong to different functions.
      return;
    }
  }
  if (names.size === 0) return;
  yield* reports;
  if (reports.length > 0) return;
  yield {
    node: declaration,
    messageId: 'move',
    data: { names: [...names].join(', ') },
    fix: moveToTypedEntry(file.source, [namespace]),
  };
}

export const preferTypedImports = defineRule({
  offers: 'fix',
  messages: {
    move: "Import {{names}} from 'rxjs-combine/rxjs' to keep the failure type.",
    throws:
      '{{name}} stays stock: this throws, and would become a Defect. Return throwError(…) or use tryMap, then fix again.',
    reliesOnAny:
      '{{name}} stays stock: this relies on the error being any. Take it as unknown and narrow it, then fix again.',
    pinned:
      '{{name}} stays stock: its narrower type would be inferred here, where other streams may have to fit. Declare the type, then fix again.',
    mayThrow:
      '{{name}} stays stock: this may throw, and a handler further on looks at the error, which would become a Defect. Use tryMap, then fix again.',
    notStrict:
      "RxJS's names stay stock: without strictNullChecks and strictFunctionTypes, this rule cannot tell what would stop compiling. Turn on strict.",
    notCalled:
      '{{name}} stays stock: it is not called here, so its uses cannot be checked. Switch it by hand.',
  },
  *find(file): Iterable<RuleReport<MessageId>> {
    const declarations = valueImportsFrom(file.source, ...RXJS_MODULES);
    if (!isStrict(file.program.getCompilerOptions())) {
      const hasTypedCounterpart = ({ name }: ts.ImportSpecifier): boolean =>
        !!rxjsSymbolAt(file.checker, name)?.hasTypedCounterpart;
      const node = declarations.find(
        (statement) =>
          specifiersOf(statement).length === 0 || specifiersOf(statement).some(hasTypedCounterpart),
      );
      return node && (yield { node, messageId: 'notStrict' });
    }
    const movable = new Map<ts.ImportDeclaration, ts.ImportSpecifier[]>();
    for (const declaration of declarations) {
      const bindings = declaration.importClause?.namedBindings;
      if (bindings && ts.isNamespaceImport(bindings)) yield* reportsForNamespace(file, declaration, bindings);
      for (const specifier of specifiersOf(declaration).filter(({ isTypeOnly }) => !isTypeOnly)) {
        const librarySymbol = rxjsSymbolAt(file.checker, specifier.name);
        if (!librarySymbol?.hasTypedCounterpart) continue;
        const unsafeMove = findUnsafeMove(file, file.referencesTo(specifier.name));
        if (unsafeMove) yield skipReport(unsafeMove, librarySymbol);
        else appendTo(movable, declaration, specifier);
      }
    }
    // Every report has the whole file's fix, so that the names end up in one import.
    const fix = moveToTypedEntry(file.source, [...movable.values()].flat());
    for (const [node, specifiers] of movable) {
      yield {
        node,
        messageId: 'move',
        data: { names: specifiers.map(({ name }) => name.text).join(', ') },
        fix,
      };
    }
  },
});
