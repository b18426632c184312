// The few kinds of choice that scenarios are made of. Each shrinks toward its first value, or toward nothing.
import fc from "fast-check";

export const oneOf = fc.constantFrom;

/** `arbitrary` in `percent` of the cases, and otherwise nothing. */
export const sometimes = (percent, arbitrary = fc.constant(true)) =>
  weighted([100 - percent, fc.constant(undefined)], [percent, arbitrary]);

export const weighted = (...pairs) =>
  fc.oneof({ withCrossShrink: true }, ...pairs.map(([weight, arbitrary]) => ({ weight, arbitrary })));

/** An object of these fields, less those that came out as nothing. A field that is no arbitrary is a constant. */
export function fields(shape) {
  const pairs = Object.entries(shape);
  return fc
    .tuple(...pairs.map(([, each]) => (each instanceof fc.Arbitrary ? each : fc.constant(each))))
    .map((values) => {
      const chosen = {};
      for (const [index, value] of values.entries()) if (value !== undefined) chosen[pairs[index][0]] = value;
      return chosen;
    });
}
