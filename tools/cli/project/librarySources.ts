// A library of the workspace is often imported through its build, whose declarations say nothing of what its streams
// do. This leads such an import to the library's sources instead, whether or not the library has been built.
import { existsSync } from 'node:fs';
import { basename, dirname, posix } from 'node:path';
import ts from 'typescript';
import { firstResult, memoize } from '../../project/collections';
import { foldersUpFrom, nearestFolderWith } from '../../project/folders';
import { readJsonHints } from '../../project/jsonText';
import { packageName } from '../../project/packages';
import type { ImportRequest } from '../../project/programFactory';
import { isTestTsconfig } from '../../project/testFiles';
import { emptyOnCliError, withCliErrors } from '../cliError';
import { canonicalPath, isInside } from '../paths';
import { filesInFolders } from './memberFolders';
import { membersOfFile } from './readJsonObject';
import { readTsconfig } from './tsconfigs';
import type { Tsconfig } from './tsconfigs';

const DECLARATION_ENDING = /\.d\.[cm]?ts$/;
const SOURCE_ENDINGS = ['.ts', '.tsx', '.mts', '.cts'];

/** A bundler's output folder, and the folder for one module format inside it. */
const OUTPUT_FOLDERS = /^(dist|build|lib|out)\/((esm?|cjs|commonjs|types|dts)\/)*/;

/** An `ng-package.json`, which describes one entry point of an Angular library. */
interface AngularEntryPoint {
  readonly folder: string;
  /** Where the library is built to. Only that of the primary entry point counts. */
  readonly dest: string;
  readonly entryFile: string;
}

/** The path without symbolic links, of a file that need not exist. */
function realPathOf(path: string): string {
  if (dirname(path) === path) return path;
  return existsSync(path) ? canonicalPath(path) : posix.join(realPathOf(dirname(path)), basename(path));
}

function sourceNamed(pathWithoutEnding: string): string | undefined {
  return SOURCE_ENDINGS.map((ending) => pathWithoutEnding + ending).find((file) => existsSync(file));
}

function readAngularEntryPoint(file: string): AngularEntryPoint {
  const folder = dirname(file);
  const settings = membersOfFile(file);
  const dest = settings.get('dest')?.string() ?? 'dist';
  const entryFile = settings.get('lib')?.members().get('entryFile')?.string() ?? 'src/public_api.ts';
  return {
    folder,
    dest: posix.join(folder, dest).replace(/\/$/, ''),
    entryFile: posix.join(folder, entryFile),
  };
}

/** A map with several sources belongs to a bundle, and does not say which of them is the entry point. */
function sourceFromDeclarationMap(declaration: string): string | undefined {
  const { sources, sourceRoot } = readJsonHints(`${declaration}.map`);
  if (!Array.isArray(sources) || sources.length !== 1) return undefined;
  const source = posix.join(dirname(declaration), String(sourceRoot ?? ''), String(sources[0]));
  return existsSync(source) && !DECLARATION_ENDING.test(source) ? source : undefined;
}

/** The source whose path ends like that of the output. The shortest is right, whatever the `rootDir` is. */
function sourceFromOutDir(declaration: string, { options, fileNames }: Tsconfig): string | undefined {
  const outDir = (options.declarationDir ?? options.outDir)?.replace(/\/$/, '');
  if (!outDir || !isInside(outDir, declaration)) return undefined;
  const stem = declaration.slice(outDir.length).replace(DECLARATION_ENDING, '');
  return fileNames
    .filter((file) => SOURCE_ENDINGS.some((ending) => file.endsWith(stem + ending)))
    .sort((a, b) => a.length - b.length)[0];
}

/** Bundlers have settings of their own, but nearly all turn `src/x.ts` into something like `dist/esm/x.d.ts`. */
function sourceByConvention(declaration: string, packageFolder: string): string | undefined {
  const output = posix.relative(packageFolder, declaration).replace(DECLARATION_ENDING, '');
  if (!OUTPUT_FOLDERS.test(output)) return undefined;
  const stem = output.replace(OUTPUT_FOLDERS, '');
  return firstResult([`src/${stem}`, `src/${stem}/index`, stem], (path) =>
    sourceNamed(posix.join(packageFolder, path)),
  );
}

/** The declaration files that an import would lead to if they were there, in the compiler's order of preference. */
function wantedDeclarations({ name, from, options, mode }: ImportRequest): string[] {
  const wanted: string[] = [];
  const fileExists = (path: string): boolean => {
    if (DECLARATION_ENDING.test(path)) wanted.push(path);
    return ts.sys.fileExists(path);
  };
  ts.resolveModuleName(
    name,
    from,
    options,
    { fileExists, readFile: ts.sys.readFile },
    undefined,
    undefined,
    mode,
  );
  return wanted.map(realPathOf);
}

function angularEntryPointsIn(workspace: string): AngularEntryPoint[] {
  return withCliErrors(() =>
    filesInFolders(`${workspace}/angular.json`, ['**'], 'ng-package.json').map(readAngularEntryPoint),
  );
}

/** Those that cannot be read are left out. The library's files are then reported as not read. */
function libraryTsconfigsIn(folder: string): Tsconfig[] {
  return ts.sys
    .readDirectory(folder, ['.json'], undefined, ['tsconfig*.json'], 1)
    .filter((path) => !isTestTsconfig(path))
    .flatMap((path) => emptyOnCliError(() => [readTsconfig(path)]));
}

export class LibrarySources {
  private readonly sources = new Map<string, string | undefined>();
  private readonly tsconfigsIn = memoize(libraryTsconfigsIn);
  private readonly entryPointsIn = memoize(angularEntryPointsIn);
  /** For the files of each library that has `paths` of its own, the options under which it is compiled. */
  private readonly libraryOptions = new Map<string, ts.CompilerOptions>();

  /** Returns what an import leads to, given what the compiler has `resolved` it to. */
  resolve(
    request: ImportRequest,
    resolved: ts.ResolvedModuleFull | undefined,
  ): ts.ResolvedModuleFull | undefined {
    const { name, from, mode } = request;
    const own = this.libraryOptions.get(from);
    const target =
      (own && ts.resolveModuleName(name, from, own, ts.sys, undefined, undefined, mode).resolvedModule) ??
      resolved;
    const source = firstResult(this.declarationsFor(request, target), (declaration) =>
      this.sourceOf(declaration, name),
    );
    return source
      ? { resolvedFileName: source, extension: posix.extname(source), isExternalLibraryImport: false }
      : target;
  }

  private declarationsFor(request: ImportRequest, target: ts.ResolvedModuleFull | undefined): string[] {
    const isInWorkspace = (path: string): boolean => !path.includes('/node_modules/');
    if (!target) return wantedDeclarations(request).filter(isInWorkspace);
    const { resolvedFileName, isExternalLibraryImport } = target;
    // Under `preserveSymlinks`, the path of a linked package still goes through node_modules.
    const isLinked = isExternalLibraryImport && request.options.preserveSymlinks;
    const path = isLinked ? realPathOf(resolvedFileName) : resolvedFileName;
    const declaration = path.replace(/\.([cm]?)js$/, '.d.$1ts');
    return DECLARATION_ENDING.test(declaration) && isInWorkspace(declaration) ? [declaration] : [];
  }

  private sourceOf(declaration: string, moduleName: string): string | undefined {
    const key = `${declaration}\n${moduleName}`;
    if (this.sources.has(key)) return this.sources.get(key);
    const folders = foldersUpFrom(dirname(declaration));
    const source =
      this.angularEntryFile(declaration, moduleName) ??
      sourceFromDeclarationMap(declaration) ??
      firstResult(this.nearestTsconfigs(declaration), (config) => sourceFromOutDir(declaration, config)) ??
      firstResult(
        folders.filter((folder) => existsSync(`${folder}/package.json`)),
        (folder) => sourceByConvention(declaration, folder),
      );
    this.sources.set(key, source);
    if (source) this.rememberOptionsFor(source);
    return source;
  }

  private rememberOptionsFor(source: string): void {
    const config = this.nearestTsconfigs(source).find(
      ({ options, fileNames }) => (options.paths ?? options.baseUrl) && fileNames.includes(source),
    );
    if (config) for (const file of config.fileNames) this.libraryOptions.set(file, config.options);
  }

  /** The layout of an Angular library's build changes between versions, so the import's name picks the entry point. */
  private angularEntryFile(declaration: string, moduleName: string): string | undefined {
    const workspace = nearestFolderWith(dirname(declaration), 'angular.json', 'nx.json', 'ng-package.json');
    if (!workspace) return undefined;
    const all = this.entryPointsIn(workspace);
    const primary = all.find(({ dest }) => isInside(dest, declaration.replace(DECLARATION_ENDING, '')));
    if (!primary) return undefined;
    const [secondary] = all
      .filter(({ folder }) => folder.startsWith(`${primary.folder}/`))
      .filter(({ folder }) => moduleName.endsWith(folder.slice(primary.folder.length)))
      .sort((a, b) => b.folder.length - a.folder.length);
    const namesPrimary =
      moduleName === packageName(moduleName) || basename(moduleName) === basename(primary.dest);
    const entry = secondary ?? (namesPrimary ? primary : undefined);
    return entry && existsSync(entry.entryFile) ? entry.entryFile : undefined;
  }

  /** The tsconfig files in the nearest folder above `file` that has any. */
  private nearestTsconfigs(file: string): Tsconfig[] {
    const folder = foldersUpFrom(dirname(file)).find((above) => this.tsconfigsIn(above).length > 0);
    return folder ? this.tsconfigsIn(folder) : [];
  }
}
