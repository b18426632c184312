import { bodyWatchPlugin, redirectFollower } from "callapi/kit";
import {
  controlFlowPlugin,
  createClientFactory,
  createFetchClient,
  decodingPlugin,
  validationPlugin,
} from "callapi/mini";

export const bare = createFetchClient({ baseURL: "https://api.example.com" });
export const api = createFetchClient({
  plugins: [validationPlugin(), decodingPlugin(), controlFlowPlugin()],
});
export const create = createClientFactory(() => ({ plugins: [decodingPlugin()] }));
export const result = api("/");
export const brought = [redirectFollower, bodyWatchPlugin()];
