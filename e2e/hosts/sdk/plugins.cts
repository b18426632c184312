// A package that imports one entry alone.
import { authPlugin, loggerPlugin, retryPlugin } from "callapi/plugins";

export const stack = [retryPlugin(), authPlugin(), loggerPlugin()];
