import { type IssueCause, ValidationError, type Validator } from "@callapi/core";

/** Runs a Standard Schema or a function on `value`. Returns its output, or throws a `ValidationError`. */
export async function validate(
  validator: Validator,
  value: unknown,
  issueCause: IssueCause,
  response?: Response,
): Promise<unknown> {
  let issues: ValidationError["issues"] | undefined;

  // A Standard Schema may itself be a function, so it is asked first.
  if ("~standard" in validator) {
    const result = await validator["~standard"].validate(value);
    if (!result.issues) return result.value;
    issues = result.issues;
  } else {
    try {
      return await validator(value);
    } catch (error) {
      issues = Object(error).issues ?? [{ message: Object(error).message ?? `${error}` }];
    }
  }
  throw new ValidationError({ issues: issues ?? [], issueCause, response });
}
