// Gives the analysis the models that the user has written under `libraries`.
import { dirname } from 'node:path';
import type ts from 'typescript';
import { clearInterpreterCache } from '../../analysis';
import { modelOfEntry } from '../../models/userEntry';
import type { UserEntry } from '../../models/userEntry';
import { groupBySize } from '../../project/collections';
import { findPackage } from '../../project/findPackage';
import { packageName } from '../../project/packages';
import { clearUserModels, setUserModel } from '../../project/userModels';
import { importsOf, membersOf, namesOfModule, symbolNamed, usageOf } from './libraryNames';
import type { SymbolsByName } from './libraryNames';
import { nearestName } from './nearestName';

function missingName(checker: ts.TypeChecker, names: SymbolsByName, { module, name }: UserEntry): string {
  const [first, ...members] = name.split('.');
  const ownerName = name.slice(0, name.lastIndexOf('.'));
  const owner = members.length > 0 ? symbolNamed(checker, names, ownerName) : undefined;
  const nearest = owner
    ? nearestName(members[members.length - 1], [...membersOf(checker, owner).keys()])
    : nearestName(first, [...names.keys()]);
  const meant = (owner ? [ownerName, nearest] : [nearest, ...members]).join('.');
  return `${module} has no ${name}, so this entry has no effect.${nearest && meant !== name ? ` Did you mean ${meant}?` : ''}`;
}

/**
 * A program may lack a module because only other projects of the workspace use it. That is a fault only if the module
 * is not installed, and the program imports one with nearly the same name.
 */
function misspeltModule(program: ts.Program, module: string): string | undefined {
  const imports = importsOf(program).filter(({ text }) => !text.startsWith('.'));
  const nearest = nearestName(module, [...new Set(imports.map(({ text }) => packageName(text)))]);
  if (!nearest || nearest === packageName(module)) return undefined;
  if (findPackage(packageName(module), dirname(imports[0].getSourceFile().fileName))) return undefined;
  return `The project does not use ${module}, so its entries have no effect. Did you mean ${nearest}?`;
}

/** Sets the model of an entry, or returns why that cannot be done. */
function applyEntry(checker: ts.TypeChecker, names: SymbolsByName, entry: UserEntry): string | undefined {
  const symbol = symbolNamed(checker, names, entry.name);
  if (!symbol) return missingName(checker, names, entry);
  const usage = symbol.declarations?.length ? usageOf(checker, symbol) : undefined;
  const model = usage && modelOfEntry(entry, usage);
  if (!model) {
    const advice = usage === 'returnsOperator' ? ' Give it "operator".' : '';
    return `${entry.name} is not declared as ${entry.operator ? 'an operator' : 'a source'}, so this entry has no effect.${advice}`;
  }
  setUserModel(symbol, model);
  return undefined;
}

/** The entries of one configuration. Only one set of entries is in force at a time. */
export class UserLibraries {
  private static inForce: UserLibraries | undefined;

  private programs = new WeakSet<ts.Program>();
  private readonly applied = new Set<UserEntry>();
  private readonly faults = new Map<UserEntry, string>();

  constructor(readonly entries: readonly UserEntry[] = []) {}

  /** Puts these entries in force. Call it before a program is analysed. */
  applyTo(program: ts.Program): void {
    if (UserLibraries.inForce !== this) this.takeOver();
    if (this.programs.has(program)) return;
    this.programs.add(program);
    for (const [module, entries] of groupBySize(this.entries, (entry) => entry.module)) {
      const names = namesOfModule(program, module);
      if (names.size === 0) {
        const fault = misspeltModule(program, module);
        if (fault && !this.faults.has(entries[0])) this.faults.set(entries[0], fault);
        continue;
      }
      for (const entry of entries) {
        const fault = applyEntry(program.getTypeChecker(), names, entry);
        if (fault) this.faults.set(entry, fault);
        else this.applied.add(entry);
      }
    }
  }

  /** A sentence for each entry that seems to be a mistake, and has matched nothing in any program. */
  get notes(): string[] {
    return [...this.faults].flatMap(([entry, fault]) =>
      this.applied.has(entry) ? [] : `${entry.place}: ${fault}`,
    );
  }

  private takeOver(): void {
    if (this.entries.length > 0 || UserLibraries.inForce?.entries.length) {
      clearUserModels();
      clearInterpreterCache();
    }
    this.programs = new WeakSet();
    UserLibraries.inForce = this;
  }
}
