// In a monorepo, a project reads the sources of other packages. An import that `migrate` adds to such a package must
// resolve from that package too.
import ts from 'typescript';
import { isApplied } from '../../migrate/proposals';
import type { Proposal } from '../../migrate/proposals';
import { FRAMEWORK_ENTRIES } from '../../models/typedEntries';
import { readJsonHints } from '../../project/jsonText';
import { packageName, packageOf } from '../../project/packages';
import type { Package } from '../../project/packages';
import type { Tsconfig } from './tsconfigs';

function lacksThisPackage({ folder }: Package): boolean {
  const { dependencies, peerDependencies, devDependencies } = readJsonHints(`${folder}/package.json`);
  const names: object = Object.assign({}, dependencies, peerDependencies, devDependencies);
  return 'rxjs' in names && !('rxjs-combine' in names);
}

/**
 * The packages that `migrate` must not change. Such a package holds some of `files` but none of the tsconfigs, and
 * depends on RxJS but not on rxjs-combine.
 */
export function packagesToLeaveAlone(files: Iterable<string>, projects: readonly string[]): Set<Package> {
  const packages = new Set([...files].flatMap((file) => packageOf(file) ?? []));
  const isOutsideProjects = ({ folder }: Package): boolean =>
    !projects.some((path) => path.startsWith(`${folder}/`));
  return new Set([...packages].filter((owner) => isOutsideProjects(owner) && lacksThisPackage(owner)));
}

/** The frameworks whose typed entries are now imported, and which resolve only through the tsconfig's `paths`. */
export function aliasedFrameworks(proposals: readonly Proposal[], configs: readonly Tsconfig[]): string[] {
  const used = new Set(
    proposals.flatMap((proposal) => (proposal.kind === 'move' && isApplied(proposal) ? proposal.to : [])),
  );
  const modules = FRAMEWORK_ENTRIES.filter(({ module }) => used.has(module)).flatMap(({ names }) =>
    Object.keys(names),
  );
  const isAliased = (module: string): boolean =>
    configs.some(({ path, options }) => {
      const { resolvedModule } = ts.resolveModuleName(module, path, options, ts.sys);
      return resolvedModule && !resolvedModule.isExternalLibraryImport;
    });
  return [...new Set(modules.filter(isAliased).map(packageName))];
}
