// In a monorepo, a project reads the sources of other packages. What they import must resolve there too.
import ts from 'typescript';
import { EDGES } from '../analysis/facts/twins';
import { packageName, packageOf } from '../analysis/packages';
import type { Package } from '../analysis/packages';
import { isApplied } from '../migrate/proposals';
import type { Proposal } from '../migrate/proposals';
import type { Config } from './configs';

function dependsOnRxjsAlone({ folder }: Package): boolean {
  const manifest = ts.readConfigFile(`${folder}/package.json`, ts.sys.readFile).config ?? {};
  const names = { ...manifest.dependencies, ...manifest.peerDependencies, ...manifest.devDependencies };
  return 'rxjs' in names && !('rxjs-combine' in names);
}

/** The packages that `files` are in, that hold none of the tsconfigs, and whose manifests do not allow our imports. */
export function neighboursOf(files: Iterable<string>, projects: readonly string[]): Set<Package> {
  const packages = new Set([...files].flatMap((file) => packageOf(file) ?? []));
  const isApart = ({ folder }: Package): boolean => !projects.some((path) => path.startsWith(`${folder}/`));
  return new Set([...packages].filter((one) => isApart(one) && dependsOnRxjsAlone(one)));
}

/** The frameworks whose edges are now imported, and which only `paths` leads to. */
export function aliasedFrameworks(proposals: readonly Proposal[], configs: readonly Config[]): string[] {
  const used = new Set(proposals.flatMap((one) => (one.kind === 'move' && isApplied(one) ? one.to : [])));
  const modules = EDGES.filter(({ module }) => used.has(module)).flatMap(({ names }) => Object.keys(names));
  const isAliased = (module: string): boolean =>
    configs.some(({ path, options }) => {
      const { resolvedModule } = ts.resolveModuleName(module, path, options, ts.sys);
      return resolvedModule && !resolvedModule.isExternalLibraryImport;
    });
  return [...new Set(modules.filter(isAliased).map(packageName))];
}
