/** The edits, by insertion, deletion, change or swap, that turn one word into another. */
function distance(a: string, b: string): number {
  const rows = [Array.from({ length: b.length + 1 }, (_, j) => j)];
  const at = (i: number, j: number) => rows[i]?.[j] ?? Infinity;

  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    rows.push(row);
    for (let j = 1; j <= b.length; j++) {
      const swap = a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1] ? at(i - 2, j - 2) + 1 : Infinity;
      row.push(
        Math.min(at(i - 1, j) + 1, at(i, j - 1) + 1, at(i - 1, j - 1) + Number(a[i - 1] !== b[j - 1]), swap),
      );
    }
  }
  return at(a.length, b.length);
}

/** The known name that `name` is most likely a slip for. */
export function closest(name: string, known: readonly string[]): string | undefined {
  const scored = known.map(
    (each) => [distance(name.toLowerCase().slice(0, 50), each.toLowerCase()), each] as const,
  );
  return scored.filter(([edits]) => edits <= Math.max(1, name.length / 4)).sort(([a], [b]) => a - b)[0]?.[1];
}

export function didYouMean(name: string | undefined): string {
  return name ? ` Did you mean "${name}"?` : "";
}

const said = /* @__PURE__ */ new Set<string>();
const MAX_SAID = 1000;

export function warnOnce(message: string): void {
  if (said.has(message) || said.size >= MAX_SAID) return;
  said.add(message);
  console.warn(`callapi: ${message}`);
}

/** Warns of each setting that is not among `known`, since it would do nothing in silence. */
export function warnOfUnknown(settings: object, known: readonly string[], owner: string): void {
  for (const name in settings)
    if (!known.includes(name))
      warnOnce(`${owner} has no setting ${JSON.stringify(name)}.${didYouMean(closest(name, known))}`);
}
