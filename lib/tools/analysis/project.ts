// The project's own files, and where in them a declaration is used.
import ts from 'typescript';
import { TABLE } from './facts/table';
import type { Fact } from './facts/fact';
import { resolve } from './origin';
import { append, byUse, outlineOf } from './outline';
import type { Use } from './outline';
import { packageName } from './packages';
import { hasModifier, isFunctionWithBody } from './syntax';

/** Whether a file has the project's own code, as opposed to a library's or to declarations alone. */
export function isOwnFile(source: ts.SourceFile): boolean {
  return !source.isDeclarationFile && !/\/node_modules\/|\.json$/.test(source.fileName);
}

/** Whether only its own file can name a declaration. */
function isLocal(declaration: ts.Declaration): boolean {
  if (ts.isParameter(declaration)) return !ts.isParameterPropertyDeclaration(declaration, declaration.parent);
  if (ts.isClassElement(declaration)) return hasModifier(declaration, ts.ModifierFlags.Private);
  const isVariable = ts.isVariableDeclaration(declaration) || ts.isFunctionDeclaration(declaration);
  return isVariable && !!ts.findAncestor(declaration.parent, isFunctionWithBody);
}

export class Project {
  readonly checker: ts.TypeChecker;
  readonly files: readonly ts.SourceFile[];
  private readonly filesByName = new Map<Use, Map<string, ts.SourceFile[]>>();
  private readonly resolved = new Map<string, Map<ts.Node, ts.MemberName[]>>();
  private readonly usesByDeclaration = byUse<ts.Node, readonly ts.MemberName[]>();
  private aliases: Map<string, string[]> | undefined;
  private roles: Map<string, Fact> | undefined;

  /** Nothing in the files that `isLeftOut` counts as a use, so that a test's mocks do not stand for the real thing. */
  constructor(
    readonly program: ts.Program,
    isLeftOut: (source: ts.SourceFile) => boolean,
  ) {
    this.checker = program.getTypeChecker();
    this.files = program.getSourceFiles().filter((source) => isOwnFile(source) && !isLeftOut(source));
  }

  /** Every such use of a name, whatever it stands for. */
  named(use: Use, name: string): ts.MemberName[] {
    let index = this.filesByName.get(use);
    if (!index) {
      this.filesByName.set(use, (index = new Map()));
      for (const file of this.files)
        for (const key of outlineOf(file).names[use].keys()) append(index, key, file);
    }
    return (index.get(name) ?? []).flatMap((file) => outlineOf(file).names[use].get(name) ?? []);
  }

  /** The uses of a declaration, under its own name or an alias. A `member` is one that implements it in an object. */
  uses(use: Use, declaration: ts.Declaration): readonly ts.MemberName[] {
    const known = this.usesByDeclaration[use];
    if (!known.has(declaration)) known.set(declaration, this.findUses(use, declaration));
    return known.get(declaration) as readonly ts.MemberName[];
  }

  private findUses(use: Use, declaration: ts.Declaration): readonly ts.MemberName[] {
    const name = ts.getNameOfDeclaration(declaration);
    const isDefault =
      ts.isExportAssignment(declaration) || hasModifier(declaration, ts.ModifierFlags.Default);
    const names = new Set([
      ...(name && ts.isMemberName(name) ? [name.text] : []),
      ...(isDefault ? ['default'] : []),
    ]);
    const file = isLocal(declaration) ? declaration.getSourceFile() : undefined;
    if (!file && !ts.isClassElement(declaration) && !ts.isTypeElement(declaration))
      for (const known of names) for (const alias of this.aliasesOf(known)) names.add(alias);
    return [...names].flatMap((text) => this.byDeclaration(use, text, file).get(declaration) ?? []);
  }

  /** The names that give a function a role, in the frameworks that the project imports. */
  namesWith(role: Fact['role']): string[] {
    if (!this.roles) {
      const imported = this.files.flatMap((file) =>
        outlineOf(file).modules.map(({ text }) => packageName(text)),
      );
      const rows = [...new Set(imported)].flatMap((home) => [...(TABLE.get(home) ?? [])]);
      this.roles = new Map(rows.filter(([, fact]) => fact.role));
    }
    return [...this.roles].flatMap(([name, fact]) => (fact.role === role ? [name] : []));
  }

  private aliasesOf(name: string): readonly string[] {
    if (!this.aliases) {
      this.aliases = new Map();
      for (const file of this.files)
        for (const [original, names] of outlineOf(file).aliases)
          for (const alias of names) append(this.aliases, original, alias);
    }
    return this.aliases.get(name) ?? [];
  }

  /** Each name is resolved once, however many declarations share it. */
  private byDeclaration(use: Use, name: string, file?: ts.SourceFile): Map<ts.Node, ts.MemberName[]> {
    const key = `${use} ${name} ${file?.fileName}`;
    let groups = this.resolved.get(key);
    if (groups) return groups;
    this.resolved.set(key, (groups = new Map()));
    const { checker } = this;
    for (const node of file ? (outlineOf(file).names[use].get(name) ?? []) : this.named(use, name)) {
      const symbol =
        use === 'member'
          ? checker
              .getContextualType(node.parent.parent as ts.Expression)
              ?.getNonNullableType()
              .getProperty(name)
          : resolve(checker, node);
      for (const declaration of symbol?.declarations ?? []) append(groups, declaration, node);
    }
    return groups;
  }
}
