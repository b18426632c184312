export * from "@callapi/plugins/otel";
