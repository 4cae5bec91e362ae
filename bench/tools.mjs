export function median(numbers) {
  return numbers.toSorted((a, b) => a - b)[numbers.length >> 1];
}

export function printTable(title, header, rows) {
  console.log(`\n### ${title}\n`);
  for (const row of [header, header.map(() => '---'), ...rows]) console.log(`| ${row.join(' | ')} |`);
}

/** A ratio, marked if it is over its limit. */
export function judged(ratio, limit) {
  return ratio.toFixed(2) + (ratio > limit ? ` (miss: over ${limit})` : '');
}

/**
 * The median of paired ratios, and the range that holds the true median with 95% confidence. That range is read off
 * the sorted ratios, and assumes nothing about the noise. A miss is a range that lies wholly over the limit.
 */
export function withSpread(numerators, denominators, limit = Infinity) {
  const ratios = numerators.map((value, i) => value / denominators[i]).toSorted((a, b) => a - b);
  const skipped = Math.max(0, Math.floor(ratios.length / 2 - 0.98 * Math.sqrt(ratios.length)) - 1);
  const [low, high] = [ratios[skipped], ratios.at(-1 - skipped)];
  const verdict = low > limit ? `, a miss: over ${limit}` : high > limit ? `, within noise of ${limit}` : '';
  return `${median(ratios).toFixed(2)} (${low.toFixed(2)} to ${high.toFixed(2)}${verdict})`;
}

/** The median of the ratios of measurements that were taken in pairs. A slow spell then cancels out. */
export function pairedRatio(numerators, denominators) {
  return median(numerators.map((value, i) => value / denominators[i]));
}
