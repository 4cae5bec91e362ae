import ts from 'typescript';

export function unionMembers(type: ts.Type): readonly ts.Type[] {
  return type.isUnion() ? type.types : [type];
}

export function isAnyOrUnknown(type: ts.Type): boolean {
  return (type.flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown)) !== 0;
}

export function propertyType(checker: ts.TypeChecker, type: ts.Type, name: string): ts.Type | undefined {
  const member = checker.getApparentType(type).getProperty(name);
  return member && checker.getTypeOfSymbol(member);
}

export function returnTypeOf(type: ts.Type): ts.Type | undefined {
  return type.getCallSignatures().at(-1)?.getReturnType();
}

/** What a function returns. Any other type stands for itself. */
export function resultTypeOf(type: ts.Type): ts.Type {
  return returnTypeOf(type) ?? type;
}

export function isFunctionTyped(checker: ts.TypeChecker, node: ts.Node): boolean {
  return checker.getTypeAtLocation(node).getCallSignatures().length > 0;
}

export function baseTypesOf(type: ts.Type): readonly ts.Type[] {
  return ((type as ts.TypeReference).target ?? type).getBaseTypes() ?? [];
}

/** Whether a type is the class or the interface of this name, or extends it. */
export function isOrExtends(type: ts.Type, name: string): boolean {
  return type.getSymbol()?.name === name || baseTypesOf(type).some((base) => isOrExtends(base, name));
}

/** Whether a type is an Observable. It goes by the members, because the program may not have this package's types. */
export function isObservableType(checker: ts.TypeChecker, type: ts.Type): boolean {
  return unionMembers(type).some((member) =>
    ['subscribe', 'lift'].every((name) => checker.getApparentType(member).getProperty(name)),
  );
}

/** Whether a type is an Observable, or a function that gives one after at most `calls` calls. */
export function leadsToStream(checker: ts.TypeChecker, type: ts.Type | undefined, calls = 1): boolean {
  return (
    !!type &&
    (isObservableType(checker, type) ||
      (calls > 0 && leadsToStream(checker, returnTypeOf(type.getNonNullableType()), calls - 1)))
  );
}

/**
 * Whether a mapped type has given a member another type than its declaration has. A form's `controls.name` is declared
 * by the `name: ''` that the form was built from, but holds a control.
 */
export function isRetyped(
  checker: ts.TypeChecker,
  owner: ts.Type,
  member: ts.Symbol,
  declaration: ts.Declaration,
): boolean {
  const parts = owner.isIntersection() ? owner.types : [owner];
  if (!parts.some((part) => (part as ts.ObjectType).objectFlags & ts.ObjectFlags.Mapped)) return false;
  const [declared, actual] = [checker.getTypeAtLocation(declaration), checker.getTypeOfSymbol(member)].map(
    (type) => type.getNonNullableType(),
  );
  return declared.getSymbol() !== actual.getSymbol() && !declared.isTypeParameter();
}

const { StringLike, NumberLike, BooleanLike, Undefined, Null } = ts.TypeFlags;

export function isPrimitiveType(type: ts.Type): boolean {
  return unionMembers(type).every(
    ({ flags }) => flags & (StringLike | NumberLike | BooleanLike | Undefined | Null),
  );
}
