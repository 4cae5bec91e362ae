// How tests mock things in Jest, Vitest, Jasmine, Sinon and Node's test runner. These names are recognised by their
// text and not by their package, because test files are often in no tsconfig, and so have no symbols.

export const MOCKING = {
  /** Functions that replace a whole module, such as `jest.mock('rxjs')`. */
  moduleMockers: /^(mock|doMock|unstable_mockModule|setMock|module)$/,
  /** Functions that replace one member of an object, such as `spyOn(rxjs, 'timer')`. */
  memberMockers: /^(spyOn|spyOnProperty|replaceProperty|stub|spy|method|defineProperty)$/,
  /** Functions that load a module and return it. */
  moduleLoaders: /^(require|requireActual|importActual)$/,
  /** Callees whose argument says what a spy returns, such as `spy.mockReturnValue`. */
  stubbers:
    /(^(jest|vi)\.fn|\.(mockReturnValue(Once)?|mockImplementation(Once)?|returnValues?|callFake|returns))$/,
  /** A file whose text does not match this mocks no module, and need not be parsed. */
  hint: /mock|spy|stub|replaceProperty|defineProperty/i,
} as const;
