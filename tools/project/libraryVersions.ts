// Chooses the models for the version of a library that is installed. A version that they were not run on gets none.
import ts from 'typescript';
import type { Library } from '../models/library';
import { librariesNamed } from '../models/registry';
import { fileIndexOf } from './fileIndex';
import { findPackage } from './findPackage';
import { packageName, packageOf } from './packages';
import type { Package } from './packages';

function peerVersionOf({ peer }: Library, { folder }: Package): number | undefined {
  const found = peer && findPackage(peer.package, folder);
  return found ? packageOf(`${found}/`)?.major : undefined;
}

/** What is known of a package. If its version cannot be seen, as in the library's own repository, it is the latest. */
export function installedLibrary(packageId: string, installed: Package | undefined): Library | undefined {
  const libraries = librariesNamed(packageId);
  const major = installed?.name === packageId ? installed.major : undefined;
  if (!installed || major === undefined) return libraries.at(-1);
  return libraries.find((library) => {
    const [oldest, newest] = library.versions === 'all' ? [0, Infinity] : library.versions;
    const peerVersion = peerVersionOf(library, installed) ?? library.peer?.version;
    return major >= oldest && major <= newest && peerVersion === library.peer?.version;
  });
}

function importedPackage(checker: ts.TypeChecker, module: ts.StringLiteral): Package | undefined {
  const file = checker.getSymbolAtLocation(module)?.declarations?.find(ts.isSourceFile);
  return file && packageOf(file.fileName);
}

/** What is known of the package that an import names. */
export function importedLibrary(checker: ts.TypeChecker, module: ts.StringLiteral): Library | undefined {
  const packageId = packageName(module.text);
  return librariesNamed(packageId).length > 0
    ? installedLibrary(packageId, importedPackage(checker, module))
    : undefined;
}

function describeVersions({ versions, peer }: Library): string {
  const range = [...new Set<unknown>(versions)].join(' to ');
  return peer ? `${range} with ${peer.package} ${peer.version}` : range;
}

/** A sentence for each package that the files import, and that has models only for other versions. */
export function untriedVersionNotes(checker: ts.TypeChecker, files: readonly ts.SourceFile[]): string[] {
  const notes = files
    .flatMap((file) => fileIndexOf(file).modules)
    .flatMap((module) => {
      const libraries = librariesNamed(packageName(module.text));
      const installed =
        libraries.length > 0 && !importedLibrary(checker, module) && importedPackage(checker, module);
      if (!installed) return [];
      const peerVersion = peerVersionOf(libraries[0], installed);
      const peer = peerVersion === undefined ? '' : ` with ${libraries[0].peer?.package} ${peerVersion}`;
      const tried = libraries.map(describeVersions).join(', and ');
      return `${installed.name} ${installed.major}${peer} is installed, so its streams count as not known. Its model was run on version ${tried}.`;
    });
  return [...new Set(notes)];
}
