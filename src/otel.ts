/**
 * Traces and metrics for OpenTelemetry.
 *
 * @module callapi/otel
 */

export * from "@callapi/plugins/otel";
