// `callapi`, as the project "mini" has it: the same built-in plugins, on the bare kernel.
import { createBuiltIns } from "@callapi/plugins/built-ins";
import { createClientFactory } from "./core";

export * from "../../src/index";
export { createClientFactory };
export const createFetchClient = createClientFactory(createBuiltIns);
export const callApi = createFetchClient();
