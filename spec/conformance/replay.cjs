// Runs a recorded scenario on a given copy of the package and of RxJS.
const { readFileSync } = require('node:fs');
const { join } = require('node:path');

const cases = readFileSync(join(__dirname, 'cases.jsonl'), 'utf8')
  .trim()
  .split('\n')
  .map((line) => JSON.parse(line));

/** Callbacks see any output as a number: tuples and batches count as the sum of their parts. */
const weigh = (output) => [output].flat(Infinity).reduce((sum, part) => sum + Number(part), 0);

function throwIf(condition) {
  if (condition) throw 'thrown';
}

/** The real arguments that a recorded operator's stand for. */
function argumentsOf([name, ...recorded], build, scheduler) {
  const [first, second] = recorded;
  const isTry = name.startsWith('try');
  const read = (output) => {
    throwIf(isTry && weigh(output) === recorded.at(-1));
    return weigh(output);
  };
  const among = (choices) => (output) => choices[weigh(output) % choices.length];
  const kinds = [
    [/^map$/, () => [(output) => read(output) + first]],
    [/^compactMap$/, () => [(output) => (read(output) < first ? undefined : read(output) - first)]],
    [
      /^(filter|first|last|containsWhere)$/,
      () => (recorded.length ? [(output) => read(output) >= first] : []),
    ],
    [/While$|^allSatisfy$/, () => [(output) => read(output) < first]],
    [/^removeDuplicates$/, () => [(previous, output) => read(output) % 2 === weigh(previous) % 2]],
    [/^(scan|reduce)$/, () => [(total, output) => total + read(output), first]],
    [/^(min|max)$/, () => [(a, b) => weigh(a) - weigh(b)]],
    [/pend$|OutputFrom$/, () => [build(first)]],
    [/^mapError$/, () => [(failure) => `${failure}!`]],
    [/^catch/, (fallback = build(first)) => [(failure) => throwIf(failure === second) ?? fallback]],
    [/^(flatMap|switchToLatest)$/, () => [among(first.map(build)), { maxPublishers: second }]],
    [/^(delay|debounce)$/, () => [first, { scheduler }]],
    [/^throttle$/, () => [first, { scheduler, latest: second === 'latest' }]],
    [/^timeout$/, () => [first, { scheduler, customError: recorded.length > 1 ? () => second : undefined }]],
    [/^measureInterval$/, () => [{ scheduler }]],
    [/On$/, () => [scheduler]],
  ];
  const base = isTry ? name[3].toLowerCase() + name.slice(4) : name;
  return kinds.find(([pattern]) => pattern.test(base))?.[1]() ?? recorded;
}

function replay(c, rx, scenario) {
  const scheduler = new rx.VirtualTimeScheduler();
  const inputs = {};
  const subscriptions = {};
  for (const [name, [kind, initial]] of Object.entries(scenario.inputs)) {
    const input = (inputs[name] = {});
    input.publisher =
      kind === 'future'
        ? c.future((next, error) => (input.sender = { next, error }))
        : (input.sender = c[kind](initial));
    subscriptions[name] = 0;
  }

  const operatorOf = (description) => {
    const args = argumentsOf(description, build, scheduler);
    return description[0] === 'switchToLatest'
      ? rx.pipe(c.map(args[0]), c.switchToLatest())
      : c[description[0]](...args);
  };
  const builders = {
    pipe: (source, ...operators) => build(source).pipe(...operators.map(operatorOf)),
    zip: (...sources) => c.zip(...sources.map(build)),
    record: (outputs, failure) => c.record(outputs, c.failure(failure)),
    input: (name) => c.deferred(() => (subscriptions[name]++, inputs[name].publisher)),
    deferred(descriptions) {
      const remaining = descriptions.map(build);
      return c.deferred(() => (remaining.length > 1 ? remaining.shift() : remaining[0]));
    },
  };
  const build = ([kind, ...args]) => (builders[kind] ?? c[kind])(...args);

  const publisher = build(scenario.publisher);
  const subscribers = [];
  function subscribe() {
    const events = [];
    const logger =
      (kind) =>
      (...payload) =>
        events.push([scheduler.now(), kind, ...payload]);
    const subscription = publisher.subscribe({
      next: logger('next'),
      error: logger('error'),
      complete: logger('complete'),
    });
    subscribers.push({ events, subscription });
  }
  for (const [time, action, target, payload] of scenario.steps) {
    scheduler.schedule(() => {
      if (action === 'subscribe') subscribe();
      else if (action === 'cancel') subscribers[target].subscription.unsubscribe();
      else inputs[target].sender[action](payload);
    }, time);
  }
  scheduler.flush();
  return { received: subscribers.map(({ events }) => events), subscriptions };
}

module.exports = { cases, replay };
