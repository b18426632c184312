import {
  type CallApiClient,
  type CallApiConfig,
  type CallApiResult,
  callApi,
  createFetchClient,
  type HTTPError,
  type IssueCause,
  isHTTPError,
  isValidationError,
} from "callapi";
import { createFetchClient as createCoreClient } from "callapi/core";
import { z } from "zod";
import { is, type Problem, type User } from "./expect.js";

// Untyped data is unknown, and a result narrows on error, error.name and error.kind.
is<unknown>()((await callApi("/")).data);
is<CallApiResult<User, Problem>>()(await callApi<User, Problem>("/"));

const { data, error, response } = await callApi.get<User, Problem>("/");
if (!error) {
  is<User>()(data);
  is<Response>()(response);
} else {
  is<null>()(data);
  if (error.name === "HTTPError") is<Problem>()(error.errorData);
  if (error.name === "ValidationError") is<IssueCause>()(error.issueCause);
  if (error.name === "TimeoutError") is<false>()(error.errorData);
  if (error.kind === "http") is<HTTPError<Problem>>()(error.originalError);
  if (error.kind === "network") is<Error>()(error.originalError);
  if (isHTTPError(error)) is<Problem>()(error.errorData);
  if (isValidationError(error)) is<"validation">()(error.kind);
  // @ts-expect-error no such kind
  error.kind === "htp";
}

// Results follow the options of the call, with and without type arguments.
const schema = { data: z.object({ id: z.number() }) };
is<{ id: number } | null>()(await callApi("/", { schema, resultMode: "onlyData" }));
is<{ id: number }>()((await callApi("/", { schema, throwOnError: true })).data);
is<{ id: number } | null>()(
  (await callApi("/", { schema, throwOnError: ({ error }) => error.kind === "http" })).data,
);
is<number | null>()((await callApi("/", { responseValidator: async (value) => Number(value) })).data);
is<string | null>()((await callApi("/", { responseType: "text" })).data);
is<Blob>()(await callApi("/", { responseType: "blob", resultMode: "onlyData", throwOnError: true }));
is<Response | null>()(await callApi("/", { resultMode: "fetchApi" }));
is<User | null>()(await callApi<User>("/", { resultMode: "onlySuccess" }));
is<User>()(await callApi.post<User>("/", { resultMode: "onlyData", throwOnError: true, body: {} }));
is<User>()((await callApi<User>("/", { throwOnError: true })).data);
is<Response>()(await callApi<User>("/", { resultMode: "onlyResponse", throwOnError: true }));
// @ts-expect-error this mode has no response
(await callApi<User>("/", { resultMode: "withoutResponse" })).response;

// And of the client, which a derived client inherits and a call overrides.
const plain = createFetchClient({ resultMode: "onlyData", throwOnError: true });
is<User>()(await plain<User>("/"));
is<User | null>()(await plain<User>("/", { throwOnError: false }));
is<User>()((await plain<User>("/", { resultMode: "all" })).data);
is<string>()(await plain.create({ responseType: "text" }).create({})("/"));
is<string | null>()(await plain.create({ throwOnError: false })("/", { responseType: "text" }));
is<User>()(await createFetchClient(() => ({ resultMode: "onlyData", throwOnError: true }))<User>("/"));

// Hooks know the data.
callApi<User, Problem>("/", {
  onSuccess: (context) => is<User>()(context.data),
  onResponseError: [(context) => is<Problem>()(context.error.errorData)],
  onRetry: (context) => is<number>()(context.retryDelayMs),
});
callApi("/", { schema, onSuccess: (context) => is<{ id: number }>()(context.data) });

// Types survive a wrapper of the user's own.
async function request<Data>(url: string, config?: CallApiConfig<Data>) {
  return (await callApi<Data>(url, { ...config, throwOnError: true })).data;
}
is<User>()(await request<User>("/", { retryAttempts: 1 }));

const passOn = <Data>(url: string): Promise<CallApiResult<Data>> => callApi<Data>(url);
is<User | null>()((await passOn<User>("/")).data);

const anyURL = <Path extends string>(url: Path) => callApi(url as string, { responseType: "text" });
is<string | null>()((await anyURL("/")).data);

const annotated: CallApiClient = createFetchClient({ baseURL: "/", timeout: 1 });
annotated(new Request("/"), {
  headers: ({ baseHeaders }) => ({ ...baseHeaders, a: undefined }),
  timeout: null,
  customFetchImpl: fetch,
});
annotated.cancel("/");

// @ts-expect-error misspelled
callApi("/", { timout: 1 });
// @ts-expect-error misspelled
callApi<User>("/", { timout: 1 });
// @ts-expect-error misspelled
createFetchClient({ baseUrl: "/" });
// @ts-expect-error no such mode
callApi("/", { resultMode: "data" });
// @ts-expect-error core has no built-ins
createCoreClient({ retryAttempts: 1 });
// @ts-expect-error nor their methods
createCoreClient().cancel("/");
