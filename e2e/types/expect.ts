type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;

/** `is<string>()(value)` compiles only if the type of `value` is exactly `string`. */
export declare function is<Expected>(): <Actual>(
  value: Actual,
  ...mismatch: Same<Actual, Expected> extends true ? [] : [never]
) => void;

// @ts-expect-error the check itself can fail
is<string>()(JSON.parse(""));

export interface User {
  id: number;
}

export interface Problem {
  code: string;
}
