const names = (text: string) => text.trim().split(/\s+/);
const withTry = (text: string) =>
  names(text).flatMap((name) => [name, `try${name[0].toUpperCase()}${name.slice(1)}`]);

/** How much capacity each operator of the catalogue has for the values of a source. */
export const capacities = {
  /** As its subscriber. */
  passes: [
    ...withTry('map compactMap scan filter removeDuplicates first dropWhile prefixWhile'),
    ...names(`setFailureType mapError replaceError replaceErrorWith ignoreFailure catchFailure tryCatch catchWhere retry
      toResult unwrapResult narrowFailure assertNoFailure catchDefect replaceNil eraseToAnyPublisher flatMap flatMapLatest
      flatMapFirst flatMapInOrder reportFailure switchToLatest replaceEmpty collect collectByTime outputAt outputIn dropFirst dropUntilOutputFrom prefix
      prefixUntilOutputFrom append prepend combineLatestWith mergeWith withLatestFrom measureInterval subscribeOn
      handleEvents print breakpoint breakpointOnError validateStatus encode catchTags retryForever toLoadable flatMapLoadable`),
  ],
  /** As its subscriber, and less while it holds values. */
  limits: names('zipWith delay receiveOn timeout decode validate'),
  always: [
    ...withTry('reduce min max last containsWhere allSatisfy'),
    ...names(
      'asFuture preservingFailure ignoreOutput count contains debounce throttle share multicast makeConnectable autoconnect',
    ),
  ],
};
