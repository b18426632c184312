import {
  controlFlowPlugin,
  createClientFactory,
  createFetchClient,
  decodingPlugin,
  definePlugin,
  type Seams,
  validationPlugin,
} from "callapi/mini";
import { retryPlugin } from "callapi/plugins";
import { z } from "zod";
import { is, type User } from "./expect.js";

const user = z.object({ id: z.number() });
const routes = { "/me": { data: user } };
const rethrow = () => true;

// Alone
const bare = createFetchClient({ baseURL: "https://api.test", timeout: 1 });
is<User | null>()((await bare<User>("/users/:id", { params: { id: 1 } })).data);

// @ts-expect-error needs validationPlugin
createFetchClient({ schema: { routes } });
// @ts-expect-error needs validationPlugin
createFetchClient({ responseValidator: (data: unknown) => data });
// @ts-expect-error needs decodingPlugin
createFetchClient({ maxResponseSize: 1 });
// @ts-expect-error needs decodingPlugin
createFetchClient({ responseEncoding: "latin1" });
// @ts-expect-error needs controlFlowPlugin
createFetchClient({ rethrow });

// @ts-expect-error needs validationPlugin
bare("/", { schema: { data: user } });
// @ts-expect-error needs validationPlugin
bare("/", { responseValidator: (data: unknown) => data });
// @ts-expect-error needs decodingPlugin
bare.get("/", { maxResponseSize: 1 });
// @ts-expect-error needs decodingPlugin
bare<User>("/", { responseEncoding: "latin1" });
// @ts-expect-error needs controlFlowPlugin
bare("/", { rethrow });
// @ts-expect-error needs decodingPlugin
bare.create({ maxResponseSize: 1 });
// @ts-expect-error needs retryPlugin
bare("/", { retryAttempts: 1 });

// With the feature
const validating = createFetchClient({ plugins: [validationPlugin()], schema: { routes } });
is<{ id: number } | null>()((await validating("/me")).data);
is<{ id: number } | null>()((await validating("/other", { schema: { data: user } })).data);
validating("/other", { responseValidator: (data: unknown) => data });
// @ts-expect-error one feature does not stand for another
validating("/me", { maxResponseSize: 1 });
// @ts-expect-error the option keeps its own type
validating("/other", { responseValidator: 1 });

const decoding = createFetchClient({ plugins: [decodingPlugin(), retryPlugin()], maxResponseSize: 1 });
decoding("/", { responseEncoding: "latin1", retryAttempts: 1 });
decoding.create({ maxResponseSize: null });
// @ts-expect-error the option keeps its own type
decoding("/", { maxResponseSize: "1" });

createFetchClient({ plugins: [controlFlowPlugin()], rethrow })("/", { rethrow });
bare.create({ plugins: [decodingPlugin()], maxResponseSize: 1 })("/", { maxResponseSize: 2 });
bare("/", { plugins: [decodingPlugin()], maxResponseSize: 1 });
createClientFactory(() => ({ plugins: [decodingPlugin()] }))({ maxResponseSize: 1 });
// @ts-expect-error one built-in feature does not stand for another
createClientFactory(() => ({ plugins: [decodingPlugin()] }))({ rethrow });
// @ts-expect-error needs decodingPlugin
createClientFactory(() => ({ plugins: [] }))({ maxResponseSize: 1 });

// Seams
definePlugin({
  id: "p",
  name: "P",
  seams: (inner) => ({
    url(context, target, isText) {
      is<Seams>()(inner);
      is<string>()(target);
      return inner.url(context, target, isText);
    },
  }),
});
definePlugin({ id: "p", name: "P", seams: { read: (_, { response }) => response.text() } });
// @ts-expect-error a URL is text
definePlugin({ id: "p", name: "P", seams: { url: () => 1 } });
// @ts-expect-error there is no such seam
definePlugin({ id: "p", name: "P", seams: { parse() {} } });
