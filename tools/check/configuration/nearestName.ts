import { distance } from 'fastest-levenshtein';

/** The candidate that `name` is most likely a misspelling of, if any is close enough. */
export function nearestName(name: string, candidates: readonly string[]): string | undefined {
  const given = name.toLowerCase();
  const [nearest] = candidates
    .map((candidate) => ({ candidate, edits: distance(given, candidate.toLowerCase()) }))
    .filter(({ candidate, edits }) => {
      const [shorter, longer] = [given, candidate.toLowerCase()].sort((a, b) => a.length - b.length);
      // Two swapped letters count as two edits. A name may also have been cut short, or given a prefix.
      const isMisspelt = edits <= Math.max(2, longer.length / 3) && edits < shorter.length;
      return isMisspelt || (shorter.length >= 3 && longer.includes(shorter));
    })
    .sort((a, b) => a.edits - b.edits);
  return nearest?.candidate;
}

/** Words a choice for a message, as in `a, b or c`. */
export function listOfChoices(names: readonly string[]): string {
  return names.length < 2 ? names.join('') : `${names.slice(0, -1).join(', ')} or ${names.at(-1)}`;
}
