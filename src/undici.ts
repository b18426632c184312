export * from "@callapi/undici";
