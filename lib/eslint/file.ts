import ts from 'typescript';
import { originOf } from './origin';
import type { Origin } from './origin';

/** A call of a function of RxJS's or of ours. */
export interface KnownCall extends Origin {
  readonly node: ts.CallExpression;
}

const files = new WeakMap<ts.SourceFile, File>();

/** One source file, walked once for all the rules. */
export class File {
  readonly checker: ts.TypeChecker;
  readonly calls: ts.CallExpression[] = [];
  readonly typeReferences: ts.TypeReferenceNode[] = [];
  readonly delegations: ts.YieldExpression[] = [];
  private readonly identifiers = new Map<string, ts.MemberName[]>();
  private known: KnownCall[] | undefined;

  static of(program: ts.Program, source: ts.SourceFile): File {
    const cached = files.get(source);
    const file = cached?.program === program ? cached : new File(program, source);
    files.set(source, file);
    return file;
  }

  private constructor(
    readonly program: ts.Program,
    readonly source: ts.SourceFile,
  ) {
    this.checker = program.getTypeChecker();
    const visit = (node: ts.Node): void => {
      if (ts.isMemberName(node)) {
        const namesakes = this.identifiers.get(node.text);
        if (namesakes) namesakes.push(node);
        else this.identifiers.set(node.text, [node]);
      } else if (ts.isCallExpression(node)) {
        this.calls.push(node);
      } else if (ts.isTypeReferenceNode(node) && node.typeArguments) {
        this.typeReferences.push(node);
      } else if (ts.isYieldExpression(node) && node.asteriskToken) {
        this.delegations.push(node);
      }
      ts.forEachChild(node, visit);
    };
    visit(source);
  }

  get knownCalls(): readonly KnownCall[] {
    this.known ??= this.calls.flatMap((node) => this.knownCall(node) ?? []);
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
    return this.identifiers.get(name) ?? [];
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
