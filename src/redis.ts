export * from "@callapi/redis";
