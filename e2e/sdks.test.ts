// The built package under other people's SDKs. Each server fails once and wants a fresh token, so that a call succeeds
// only if our retry and our refresh have both run.
import { Octokit } from "@octokit/core";
import { createTRPCClient, httpBatchLink } from "@trpc/client";
import { initTRPC } from "@trpc/server";
import { fetchRequestHandler } from "@trpc/server/adapters/fetch";
import { createFetchClient, toFetch } from "callapi";
import { authPlugin, cachePlugin, rateLimitPlugin, retryPlugin } from "callapi/plugins";
import { undiciFetch } from "callapi/undici";
import { GraphQLClient } from "graphql-request";
import OpenAI from "openai";
import createOpenAPIFetch from "openapi-fetch";
import { describe, expect, test } from "vitest";
import { serve } from "../test/server";

describe.each([
  ["fetch", () => undefined],
  ["undici", undiciFetch],
])("on %s", (_, transport) => {
  async function setUp(handle) {
    const server = await serve((request, response, index) =>
      index === 0 ? [503] : request.headers["x-token"] !== "new" ? [401] : handle(request, response),
    );
    const plugins = [
      retryPlugin({ retryDelay: 1, idempotencyKey: true }),
      authPlugin({ tokenHeader: "X-Token", getToken: () => "old", refreshToken: () => "new" }),
      cachePlugin(),
      rateLimitPlugin({ maxConcurrent: 1 }),
    ];
    return {
      ...server,
      fetch: toFetch(createFetchClient({ baseURL: server.url, customFetchImpl: transport(), plugins })),
    };
  }

  test("the OpenAI SDK streams", async () => {
    const event = (content) => `data: ${JSON.stringify({ choices: [{ delta: { content } }] })}\n\n`;
    let finish = () => {};
    const { url, fetch, requests } = await setUp((_, response) => {
      response.writeHead(200, { "content-type": "text/event-stream" }).write(event("Hel"));
      finish = () => response.writableEnded || response.end(`${event("lo")}data: [DONE]\n\n`);
    });
    const openai = new OpenAI({ apiKey: "key", baseURL: url, maxRetries: 0, fetch });
    let text = "";

    for await (const chunk of await openai.chat.completions.create({
      model: "m",
      messages: [],
      stream: true,
    })) {
      text += chunk.choices[0].delta.content;
      finish();
    }
    expect([text, requests[2].headers.authorization, JSON.parse(requests[2].body).model]).toEqual([
      "Hello",
      "Bearer key",
      "m",
    ]);
  });

  test("Octokit gets hits, and its own errors", async () => {
    const { url, fetch, requests } = await setUp(({ url }) =>
      url === "/repos/a/b" ? [200, { id: 1 }] : [404, { message: "Not Found" }],
    );
    const get = (repo) =>
      new Octokit({ baseUrl: url, request: { fetch } }).request("GET /repos/{owner}/{repo}", {
        owner: "a",
        repo,
      });

    expect([(await get("b")).data, (await get("b")).data, requests.length]).toEqual([
      { id: 1 },
      { id: 1 },
      3,
    ]);
    await expect(get("c")).rejects.toMatchObject({ name: "HttpError", status: 404 });
  });

  test("openapi-fetch sends its Request whole", async () => {
    const { url, fetch } = await setUp(({ url, body }) => [201, { url, body }]);
    const { data } = await createOpenAPIFetch({ baseUrl: url, fetch }).POST("/notes/{id}", {
      params: { path: { id: 1 } },
      body: { a: 1 },
    });
    expect(data).toEqual({ url: "/notes/1", body: '{"a":1}' });
  });

  test("tRPC batches", async () => {
    const t = initTRPC.create();
    const router = t.router({ double: t.procedure.input(Number).mutation(({ input }) => input * 2) });
    const { url, fetch } = await setUp(async ({ url, method, headers, body }) => {
      const response = await fetchRequestHandler({
        endpoint: "/trpc",
        router,
        req: new Request(`http://host${url}`, { method, headers, body }),
      });
      return [response.status, await response.json()];
    });
    const client = createTRPCClient({ links: [httpBatchLink({ url: `${url}/trpc`, fetch })] });

    expect(await Promise.all([client.double.mutate(1), client.double.mutate(2)])).toEqual([2, 4]);
  });

  test("graphql-request queries", async () => {
    const { url, fetch } = await setUp(({ body }) => [200, { data: JSON.parse(body).variables }]);
    expect(await new GraphQLClient(url, { fetch }).request("query($id: ID) { id }", { id: "é" })).toEqual({
      id: "é",
    });
  });
});
