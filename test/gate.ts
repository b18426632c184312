/** A promise that a test opens by hand, to put two events in a known order. */
export function gate() {
  let open = null;
  const passed = new Promise((resolve) => {
    open = resolve;
  });
  return { open, passed };
}
