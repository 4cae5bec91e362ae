// Starts the specs that compile programs first, so that no worker is left with a long one at the end. Without timings
// from an earlier run, Jest goes by the size of the file, and some of the longest specs are among the smallest.
const { default: Sequencer } = require('@jest/test-sequencer');

const SLOW = /[\\/]spec[\\/](docs|migrate|check|types|eslint|edges)\b/;

module.exports = class extends Sequencer {
  async sort(tests) {
    const sorted = await super.sort(tests);
    return [
      ...sorted.filter(({ path }) => SLOW.test(path)),
      ...sorted.filter(({ path }) => !SLOW.test(path)),
    ];
  }
};
