import { valuesOfKind } from '../domain/values';
import type { Framework, Interpreter } from '../engine/interpreter';
import { isDialogResult } from './dialogResults';
import { injectedBy, injectedInto } from './injection';
import { failureNamesAfterInterceptors, requestSymbolFor } from './interceptors';
import { openedComponent } from './openedComponents';
import { createdSignal } from './signals';
import { inputValues, instancesByUse } from './templateValues';

export function angularFor(interpreter: Interpreter): Framework {
  return {
    inputValues: (instance, member) => inputValues(interpreter, instance, member),
    // The initializer of a signal input only declares it, and `bound` includes its default value.
    replacesInitializer: (bound) =>
      valuesOfKind('libraryFunction', bound).some(({ librarySymbol }) => librarySymbol.model.returnsReceiver),
    instancesByUse: (instance) => instancesByUse(interpreter, instance),
    injectedInto: (parameter) => injectedInto(interpreter, parameter),
    resultOf: (call) => (call.librarySymbol.model.signal ? createdSignal : injectedBy)(interpreter, call),
    openedComponent: (owner, name) => openedComponent(interpreter, owner, name),
    isDialogResult: (node) => isDialogResult(interpreter, node),
    requestSymbolFor: (librarySymbol, clients) => requestSymbolFor(interpreter, librarySymbol, clients),
    failureNamesAfterInterceptors: (name) => failureNamesAfterInterceptors(interpreter, name),
  };
}
