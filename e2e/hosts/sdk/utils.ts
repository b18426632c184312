import { definePlugin } from "callapi/utils";

export const plugin = definePlugin({ id: "p", name: "P" });
