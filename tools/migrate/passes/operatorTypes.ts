// The pass that declares the project's own operators as `TypedOperator`, so that a failure type goes through them.
// The compiler refuses that for an operator which adds a failure or forgets one, and the change is then taken back.
import ts from 'typescript';
import type { AnalyzedFile } from '../../analysis';
import { RXJS_OPERATOR_TYPES } from '../../models/libraries/rxjs';
import { librarySymbolOf } from '../../project/librarySymbols';
import { nodeRefOf } from '../../project/nodeRef';
import { resolveSymbol } from '../../project/symbols';
import { qualifiedNameOf } from '../../project/syntax';
import { isAnyOrUnknown, resultTypeOf } from '../../project/types';
import type { OperatorTyping } from '../proposals';
import { valueExpressionsOf } from './annotations';

export function proposeOperatorTypes(file: AnalyzedFile): OperatorTyping[] {
  return file.index.typeReferences.flatMap(({ typeName, parent }): OperatorTyping | [] => {
    const declaration = parent as ts.VariableDeclaration;
    if (ts.isParameter(parent) || (ts.isExpression(parent) && !ts.isFunctionLike(parent))) return [];
    const symbol = declaration.type === typeName.parent ? resolveSymbol(file.checker, typeName) : undefined;
    if (!symbol || !RXJS_OPERATOR_TYPES.includes(symbol.name) || librarySymbolOf(symbol)?.entry !== 'plain')
      return [];
    const operators = valueExpressionsOf(file.interpreter.project, declaration).map((node) =>
      file.typeOf(node),
    );
    // With `any`, the compiler would accept the new type whatever the operator does.
    if (operators.length === 0 || operators.some((type) => isAnyOrUnknown(resultTypeOf(type)))) return [];
    return {
      kind: 'operatorType',
      at: nodeRefOf(declaration),
      name: qualifiedNameOf(declaration) ?? 'an operator',
      reference: { start: typeName.getStart(), nameEnd: typeName.end },
      state: 'active',
    };
  });
}
