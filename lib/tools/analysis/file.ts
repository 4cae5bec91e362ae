import ts from 'typescript';
import { originOf } from './origin';
import type { Origin } from './origin';
import { outlineOf } from './outline';
import type { Outline } from './outline';
import type { Tracer } from './trace/tracer';
import { tracerFor } from './tracers';

/** A call of a function of RxJS's or of ours. */
export interface KnownCall extends Origin {
  readonly node: ts.CallExpression;
}

/** One source file of one program, as the rules see it. */
export class File {
  /** Only the latest is kept, since a file holds its whole program. */
  private static latest: File | undefined;

  readonly checker: ts.TypeChecker;
  readonly outline: Outline;
  private known: KnownCall[] | undefined;

  static of(program: ts.Program, source: ts.SourceFile): File {
    const { latest } = File;
    return (File.latest =
      latest?.program === program && latest.source === source ? latest : new File(program, source));
  }

  private constructor(
    readonly program: ts.Program,
    readonly source: ts.SourceFile,
  ) {
    this.checker = program.getTypeChecker();
    this.outline = outlineOf(source);
  }

  get tracer(): Tracer {
    return tracerFor(this.program, this.source);
  }

  get knownCalls(): readonly KnownCall[] {
    this.known ??= this.outline.calls.flatMap((node) => this.knownCall(node) ?? []);
    return this.known;
  }

  knownCall(node: ts.Node): KnownCall | undefined {
    if (!ts.isCallExpression(node)) return undefined;
    const origin = originOf(this.checker, node.expression);
    return origin && { ...origin, node };
  }

  typeOf(node: ts.Node): ts.Type {
    return this.checker.getTypeAtLocation(node);
  }

  /** Every identifier with this text, whatever it stands for. */
  named(name: string): readonly ts.MemberName[] {
    return this.outline.names.mention.get(name) ?? [];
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
    return this.named(name.text).filter((node) => node !== name && declaredBy(node));
  }
}
