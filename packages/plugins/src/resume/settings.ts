import { checkNumbers } from "@callapi/kit";
import type { Switchable } from "../shared/settings";
import { isValidator } from "./version";

/** The settings of `resumePlugin`. */
export interface ResumeSettings {
  /** The most tries in a row that bring no new byte. @default 5 */
  maxAttempts?: number;
  /** The most tries for one body, with or without new bytes. @default 1000 */
  maxParts?: number;
  /** Milliseconds before a try. It doubles with each that brings nothing, and up to half is cut at random. @default 300 */
  delay?: number;
  /** The longest wait in milliseconds, `Retry-After` included. @default 30000 */
  maxDelay?: number;
  /** Milliseconds of silence after which a body counts as broken, or 0 to wait for ever. @default 30000 */
  stallTimeout?: number;
}

/** What a caller already has of a download. A 206 then holds the rest, and a 200 starts over. */
export interface ResumePoint {
  /** The number of bytes that the caller has. @default 0 */
  offset?: number;
  /** What `resumeValidatorOf` gave for the response that those bytes came from. An `offset` needs it. @default none */
  validator?: string | undefined;
}

/** The option that `resumePlugin` adds. */
export interface ResumeOptions {
  /** Settings for resuming, a point to start from, or `false` to let a broken body fail. */
  resume?: Switchable<ResumeSettings & ResumePoint>;
}

export const LIMITS = ["maxAttempts", "maxParts", "delay", "maxDelay", "stallTimeout"] as const;

export function checkResumeSettings(settings: ResumeSettings & ResumePoint, prefix: string): void {
  const { offset, validator } = settings;

  checkNumbers(settings, LIMITS, prefix);
  if (offset != null && !(Number.isSafeInteger(offset) && offset >= 0))
    throw new RangeError(`${prefix}offset must be a whole number of 0 or more, not ${offset}`);
  if (offset && !isValidator(validator))
    throw new TypeError(
      `${prefix}offset needs ${prefix}validator: a strong ETag with its quotes, or a Last-Modified date, as resumeValidatorOf gives it`,
    );
}

/** The settings with their defaults. */
export function limitsOf(settings: ResumeSettings): Required<ResumeSettings> {
  return {
    maxAttempts: settings.maxAttempts ?? 5,
    maxParts: settings.maxParts ?? 1000,
    delay: settings.delay ?? 300,
    maxDelay: settings.maxDelay ?? 30_000,
    stallTimeout: settings.stallTimeout ?? 30_000,
  };
}
