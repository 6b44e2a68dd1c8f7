/** The largest of 1, 2 or 5 times a power of ten that is at most limit: a figure for a scale. */
export function roundDown(limit: number): number {
  const power = 10 ** Math.floor(Math.log10(limit));
  return power * ([5, 2].find((step) => step * power <= limit) ?? 1);
}
