import type { CallApiPlugin } from "@callapi/core";

/** A plugin as an entry has it built in. Nobody sees it in a list, so only its factory gives it a name. */
export type Feature = Pick<CallApiPlugin, "id" | "seams">;
