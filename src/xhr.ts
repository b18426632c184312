export * from "@callapi/xhr";
