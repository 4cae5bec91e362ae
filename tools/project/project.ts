// The project's own files, and where in them a declaration is used.
import ts from 'typescript';
import type { LibraryModel } from '../models/model';
import { MODELS_BY_PACKAGE } from '../models/registry';
import { appendTo, groupBy, memoize } from './collections';
import { fileIndexOf } from './fileIndex';
import type { UseKind } from './fileIndex';
import { ImportGraph } from './importGraph';
import { importedLibrary } from './libraryVersions';
import { isProjectFile } from './projectFiles';
import { resolveSymbol } from './symbols';
import {
  hasModifier,
  isAssignment,
  isClassOrInterface,
  isFunctionWithBody,
  referenceOf,
  useOf,
} from './syntax';
import type { ClassOrInterface } from './syntax';

/** A name that more files than this use, such as `load`, is worth looking up only where it can mean the declaration. */
const MANY_FILES = 100;

/** Once a name has been looked up for this many declarations, it is quicker to resolve all of its uses. */
const MANY_DECLARATIONS = 8;

/** Whether a declaration can be referred to only from its own file. */
function isFileLocal(declaration: ts.Declaration): boolean {
  if (ts.isParameter(declaration)) return !ts.isParameterPropertyDeclaration(declaration, declaration.parent);
  if (ts.isClassElement(declaration)) return hasModifier(declaration, ts.ModifierFlags.Private);
  const isVariable = ts.isVariableDeclaration(declaration) || ts.isFunctionDeclaration(declaration);
  return isVariable && !!ts.findAncestor(declaration.parent, isFunctionWithBody);
}

/** The compiler checks an expression anew for every question about it, and the analysis asks once for each context. */
function withCachedAnswers(checker: ts.TypeChecker): ts.TypeChecker {
  return {
    ...checker,
    getSymbolAtLocation: memoize(checker.getSymbolAtLocation),
    getTypeAtLocation: memoize(checker.getTypeAtLocation),
  };
}

export class Project {
  readonly checker: ts.TypeChecker;
  readonly files: readonly ts.SourceFile[];
  private readonly filesByName = new Map<UseKind, Map<string, ts.SourceFile[]>>();
  private readonly resolvedNames = new Map<string, Map<ts.Node, ts.MemberName[]>>();
  private readonly usesOfKind = memoize((use: UseKind) =>
    memoize((declaration: ts.Declaration) => this.findUses(use, declaration)),
  );
  private readonly lookupCounts = new Map<string, number>();
  private typeDeclarations: Map<string | undefined, ts.Node[]> | undefined;
  private importGraph: ImportGraph | undefined;
  private aliases: Map<string, string[]> | undefined;
  private models: (readonly [string, LibraryModel])[] | undefined;

  /** The files that `isLeftOut` selects are not searched, so that a test's mocks are not mistaken for the real code. */
  constructor(
    readonly program: ts.Program,
    isLeftOut: (source: ts.SourceFile) => boolean,
  ) {
    this.checker = withCachedAnswers(program.getTypeChecker());
    this.files = program.getSourceFiles().filter((source) => isProjectFile(source) && !isLeftOut(source));
  }

  get classes(): ts.ClassLikeDeclaration[] {
    return this.files.flatMap((file) => fileIndexOf(file).classes);
  }

  /** Every use of this kind of an identifier with this text, whichever declaration it refers to. */
  usesOfName(use: UseKind, name: string): ts.MemberName[] {
    return this.filesUsing(use, name).flatMap((file) => fileIndexOf(file).names[use].get(name) ?? []);
  }

  private filesUsing(use: UseKind, name: string): readonly ts.SourceFile[] {
    let index = this.filesByName.get(use);
    if (!index) {
      this.filesByName.set(use, (index = new Map()));
      for (const file of this.files)
        for (const key of fileIndexOf(file).names[use].keys()) appendTo(index, key, file);
    }
    return index.get(name) ?? [];
  }

  /**
   * The uses of a declaration, under its own name or an alias. A use of the kind `'member'` is a property of an
   * object literal that implements the declaration.
   */
  uses(use: UseKind, declaration: ts.Declaration): readonly ts.MemberName[] {
    return this.usesOfKind(use)(declaration);
  }

  /** The expressions that mention a declaration, such as `this.rows`. Its own name is not among them. */
  referencesTo(declaration: ts.NamedDeclaration): ts.Node[] {
    return this.uses('mention', declaration).flatMap((name) =>
      name === declaration.name ? [] : referenceOf(name),
    );
  }

  assignmentsTo(declaration: ts.Declaration): ts.BinaryExpression[] {
    return this.uses('assignment', declaration)
      .map((name) => useOf(name).parent)
      .filter(isAssignment);
  }

  private findUses(use: UseKind, declaration: ts.Declaration): readonly ts.MemberName[] {
    const name = ts.getNameOfDeclaration(declaration);
    const isDefault =
      ts.isExportAssignment(declaration) || hasModifier(declaration, ts.ModifierFlags.Default);
    const names = new Set([
      ...(name && ts.isMemberName(name) ? [name.text] : []),
      ...(isDefault ? ['default'] : []),
    ]);
    const file = isFileLocal(declaration) ? declaration.getSourceFile() : undefined;
    if (!file && !ts.isClassElement(declaration) && !ts.isTypeElement(declaration))
      for (const known of names) for (const alias of this.aliasesOf(known)) names.add(alias);
    return [...names].flatMap((text) =>
      (file ? [file] : (this.filesToSearch(use, text, declaration) ?? [undefined])).flatMap(
        (searched) => this.groupByDeclaration(use, text, searched).get(declaration) ?? [],
      ),
    );
  }

  /** The files that use a name and can see the declaration, or `undefined` if it is as quick to search all files. */
  private filesToSearch(
    use: UseKind,
    name: string,
    declaration: ts.Declaration,
  ): ts.SourceFile[] | undefined {
    const files = this.filesUsing(use, name);
    if (files.length <= MANY_FILES) return undefined;
    const key = `${use} ${name}`;
    const count = (this.lookupCounts.get(key) ?? 0) + 1;
    this.lookupCounts.set(key, count);
    if (count > MANY_DECLARATIONS) return undefined;
    const seeing = this.filesThatSee(declaration);
    return seeing && files.filter((file) => seeing.has(file));
  }

  private filesThatSee(node: ts.Node): ReadonlySet<ts.SourceFile> | undefined {
    return (this.importGraph ??= new ImportGraph(this.program)).filesThatSee(node.getSourceFile());
  }

  /** Whether some file can see the files of both nodes, and so can pass a value from the one to the other. */
  canMeet(a: ts.Node, b: ts.Node): boolean {
    const [first, second] = [this.filesThatSee(a), this.filesThatSee(b)];
    return !first || !second || [...first].some((file) => second.has(file));
  }

  /** The models that the next two members ask about, of the libraries that the project imports. */
  private get importedModels(): readonly (readonly [string, LibraryModel])[] {
    if (!this.models) {
      const imported = this.files
        .flatMap((file) => fileIndexOf(file).modules)
        .flatMap((module) => importedLibrary(this.checker, module)?.package ?? []);
      this.models = [...new Set(imported)]
        .flatMap((packageId) => [...(MODELS_BY_PACKAGE.get(packageId) ?? [])])
        .filter(([, { role, returnsConsumer }]) => role || returnsConsumer);
    }
    return this.models;
  }

  /** The names that mark a function as having a role, in the frameworks that the project imports. */
  namesWithRole(role: LibraryModel['role']): string[] {
    return this.importedModels.flatMap(([name, model]) => (model.role === role ? [name] : []));
  }

  /** Whether the project imports a library that makes functions which subscribe, as `rxMethod` does. */
  get hasConsumerFactories(): boolean {
    return this.importedModels.some(([, model]) => model.returnsConsumer);
  }

  /** The classes and interfaces of a name, in the project and its libraries. A model knows an error only by name. */
  typesNamed(name: string): ts.Type[] {
    this.typeDeclarations ??= groupBy(
      this.program
        .getSourceFiles()
        .flatMap(({ statements }) => statements)
        .filter(isClassOrInterface),
      (declaration) => (declaration as ClassOrInterface).name?.text,
    );
    return (this.typeDeclarations.get(name) ?? []).map((node) => this.checker.getTypeAtLocation(node));
  }

  private aliasesOf(name: string): readonly string[] {
    if (!this.aliases) {
      this.aliases = new Map();
      for (const file of this.files)
        for (const [original, names] of fileIndexOf(file).aliases)
          for (const alias of names) appendTo(this.aliases, original, alias);
    }
    return this.aliases.get(name) ?? [];
  }

  /**
   * Groups the uses of a name by their declarations. Each use is resolved once, however many declarations share the
   * name.
   */
  private groupByDeclaration(
    use: UseKind,
    name: string,
    file?: ts.SourceFile,
  ): Map<ts.Node, ts.MemberName[]> {
    const key = `${use} ${name} ${file?.fileName}`;
    let groups = this.resolvedNames.get(key);
    if (groups) return groups;
    this.resolvedNames.set(key, (groups = new Map()));
    const { checker } = this;
    for (const node of file ? (fileIndexOf(file).names[use].get(name) ?? []) : this.usesOfName(use, name)) {
      const symbol =
        use === 'member'
          ? checker
              .getContextualType(node.parent.parent as ts.Expression)
              ?.getNonNullableType()
              .getProperty(name)
          : resolveSymbol(checker, node);
      for (const declaration of symbol?.declarations ?? []) appendTo(groups, declaration, node);
    }
    return groups;
  }
}
