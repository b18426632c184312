/**
 * `{ ...base, ...more }` for hot paths. In Node.js 20, a literal that starts with a spread is ten times slower
 * to add a key to, then or later, than one that starts with anything else.
 */
export function extend<Base, More = unknown>(base: Base, more?: More): Base & More {
  return { __proto__: Object.prototype, ...base, ...more } as Base & More;
}
