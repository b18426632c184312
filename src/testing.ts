export * from "@callapi/testing";
