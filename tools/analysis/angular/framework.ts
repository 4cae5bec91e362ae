import type { Framework, Interpreter } from '../engine/interpreter';
import { injectedBy, injectedInto } from '../javascript/injection';
import { openedComponent } from '../javascript/openedComponents';
import { createdSignal } from '../javascript/signals';
import { inputValues, instancesByUse } from '../javascript/templates';
import { isDialogResult } from '../streams/dialogResults';
import { failureNamesAfterInterceptors, requestSymbolFor } from '../streams/interceptors';

export function angularFor(interpreter: Interpreter): Framework {
  return {
    inputValues: (instance, member) => inputValues(interpreter, instance, member),
    instancesByUse: (instance) => instancesByUse(interpreter, instance),
    injectedInto: (parameter) => injectedInto(interpreter, parameter),
    resultOf: (call) => (call.librarySymbol.model.signal ? createdSignal : injectedBy)(interpreter, call),
    openedComponent: (owner, name) => openedComponent(interpreter, owner, name),
    isDialogResult: (node) => isDialogResult(interpreter, node),
    requestSymbolFor: (librarySymbol, clients) => requestSymbolFor(interpreter, librarySymbol, clients),
    failureNamesAfterInterceptors: (name) => failureNamesAfterInterceptors(interpreter, name),
  };
}
