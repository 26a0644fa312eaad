// Words that are a part of a given word; see automata/edits.py.

/** @type {(places: number[], count: number) => Generator<number[]>} */
function* combinations(places, count) {
  if (!count) return yield [];
  for (const [index, place] of places.entries())
    for (const rest of combinations(places.slice(index + 1), count - 1)) yield [place, ...rest];
}

/**
 * Those with one piece cut out, longest first; then those with two or three symbols cut.
 * @type {(word: string[]) => Generator<string[]>}
 */
export function* shortenings(word) {
  for (let cut = word.length; cut > 0; cut--)
    for (let start = 0; start + cut <= word.length; start++)
      yield [...word.slice(0, start), ...word.slice(start + cut)];
  const runs = [...word.keys()].filter((place) => word[place] !== word[place - 1]);
  for (const count of [2, 3])
    for (const places of combinations(runs, count))
      yield word.filter((_, place) => !places.includes(place));
}
