import ts from 'typescript';
import type { LibrarySymbol } from '../../models/librarySymbol';
import { fileIndexOf, mentionsIn } from '../../project/fileIndex';
import type { FileIndex } from '../../project/fileIndex';
import { rxjsSymbolAt } from '../../project/librarySymbols';
import type { Interpreter } from '../engine/interpreter';
import { interpreterFor } from './interpreterCache';

/** A call of a function of RxJS or of this package. */
export interface RxjsCall extends LibrarySymbol {
  readonly node: ts.CallExpression;
}

/** One source file of one program, as the rules see it. */
export class AnalyzedFile {
  /** Only the latest file is cached, because a file keeps its whole program in memory. */
  private static latest: AnalyzedFile | undefined;

  readonly checker: ts.TypeChecker;
  readonly index: FileIndex;
  private cachedRxjsCalls: RxjsCall[] | undefined;

  static of(program: ts.Program, source: ts.SourceFile): AnalyzedFile {
    const { latest } = AnalyzedFile;
    return (AnalyzedFile.latest =
      latest?.program === program && latest.source === source ? latest : new AnalyzedFile(program, source));
  }

  private constructor(
    readonly program: ts.Program,
    readonly source: ts.SourceFile,
  ) {
    this.checker = program.getTypeChecker();
    this.index = fileIndexOf(source);
  }

  get interpreter(): Interpreter {
    return interpreterFor(this.program, this.source);
  }

  get rxjsCalls(): readonly RxjsCall[] {
    this.cachedRxjsCalls ??= this.index.calls.flatMap((node) => this.asRxjsCall(node) ?? []);
    return this.cachedRxjsCalls;
  }

  asRxjsCall(node: ts.Node): RxjsCall | undefined {
    if (!ts.isCallExpression(node)) return undefined;
    const librarySymbol = rxjsSymbolAt(this.checker, node.expression);
    return librarySymbol && { ...librarySymbol, node };
  }

  typeOf(node: ts.Node): ts.Type {
    return this.checker.getTypeAtLocation(node);
  }

  /** The uses, in this file, of what `name` declares. */
  referencesTo(name: ts.MemberName): ts.MemberName[] {
    const { checker } = this;
    const declaredBy = (node: ts.MemberName): ts.Node | undefined => {
      const { parent } = node;
      const symbol = ts.isShorthandPropertyAssignment(parent)
        ? checker.getShorthandAssignmentValueSymbol(parent)
        : ts.isExportSpecifier(parent)
          ? checker.getExportSpecifierLocalTargetSymbol(parent)
          : checker.getSymbolAtLocation(node);
      return symbol?.declarations?.find((declaration) => declaration === name.parent);
    };
    return mentionsIn(this.source, [name.text]).filter((node) => node !== name && declaredBy(node));
  }
}
