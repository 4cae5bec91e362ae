import ts from 'typescript';
import { findModel } from '../../models/registry';
import { MAIN_ENTRY, TYPED_RXJS_ENTRY } from '../../models/typedEntries';
import { exportedNameOf, importedSpecifiersOf } from '../../project/importSyntax';
import { importNames } from '../imports/importNames';

const isMainOnly = (name: string): boolean => !findModel('rxjs', name);

/**
 * The module from which a file should import names of the main entry. `rxjs-combine/rxjs` has those that RxJS lacks, and
 * a file that already takes one of them from there goes on doing so.
 */
export function mainEntryFor(source: ts.SourceFile, ...names: string[]): string {
  const hasOneImport = importedSpecifiersOf(source, TYPED_RXJS_ENTRY)
    .map(exportedNameOf)
    .some((name) => names.includes(name) || (isMainOnly(name) && findModel(MAIN_ENTRY, name)));
  return hasOneImport && names.every(isMainOnly) ? TYPED_RXJS_ENTRY : MAIN_ENTRY;
}

/** The same as `importNames`, for names of the main entry. */
export function importMainNames(source: ts.SourceFile, ...names: string[]): ReturnType<typeof importNames> {
  return importNames(source, mainEntryFor(source, ...names), ...names);
}
