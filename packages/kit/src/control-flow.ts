/** How Next.js marks `redirect()`, `notFound()`, `forbidden()` and its bailouts from static rendering. */
const NEXT_MARK = /^(NEXT_|DYNAMIC_SERVER_USAGE|BAILOUT_TO_CLIENT|HANGING_PROMISE)/;

/**
 * The value that a framework throws as control flow, if `thrown` is one or was caused by one: Next.js's own, and whatever
 * the `rethrow` option accepts. A plugin must neither retry nor hide it.
 */
export function controlFlowIn(thrown: unknown, options: { rethrow?(thrown: unknown): boolean }): unknown {
  // A chain of causes may be a loop.
  for (let depth = 0, value = thrown; value && depth < 5; depth++) {
    const { digest, code, $$typeof, cause } = Object(value);
    if (
      NEXT_MARK.test(digest ?? code) ||
      $$typeof === Symbol.for("react.postpone") ||
      options.rethrow?.(value)
    )
      return value;
    value = cause;
  }
}
