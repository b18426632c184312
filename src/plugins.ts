export * from "@callapi/plugins";
