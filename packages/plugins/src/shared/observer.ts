/** Calls something that only watches. Whether it throws or rejects, the call that it watches goes on. */
export function notify(observer: () => unknown): void {
  try {
    const result = observer();
    if (result instanceof Promise) result.catch(() => {});
  } catch {}
}
