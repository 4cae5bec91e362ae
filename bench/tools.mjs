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

/** The median of the ratios of measurements that were taken in pairs. A slow spell then cancels out. */
export function pairedRatio(numerators, denominators) {
  return median(numerators.map((value, i) => value / denominators[i]));
}
