/** The query of a URL, which may be relative. */
export function queryOf(url: string): URLSearchParams {
  return new URLSearchParams(url.replace(/^[^?]*|#.*/gs, ""));
}
