const RECENT = 1000;

/** Makes a test of whether a page has come before, in bounded memory. A long loop is found within two more rounds. */
export function createLoopFinder(): (page: string) => boolean {
  const recent = new Set<string>();
  /** Brent's method: one older page, replaced after ever longer stretches. */
  let landmark: string | undefined;
  let count = 0;

  return (page) => {
    if (recent.has(page) || page === landmark) return true;

    count++;
    if ((count & (count - 1)) === 0) landmark = page;
    if (recent.add(page).size > RECENT) recent.delete(recent.values().next().value as string);
    return false;
  };
}
