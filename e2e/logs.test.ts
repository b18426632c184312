// What loggers really record of a failure.
import { Console } from "node:console";
import { Writable } from "node:stream";
import * as Sentry from "@sentry/node";
import { createFetchClient } from "callapi";
import { undiciFetch } from "callapi/undici";
import pino from "pino";
import { describe, expect, test } from "vitest";
import { closedPort, serve } from "../test/server";

const TOKEN = "very-secret-token";

function written(write) {
  let text = "";
  write(
    new Writable({
      write(chunk, _, done) {
        text += chunk;
        done();
      },
    }),
  );
  return text;
}

async function sentToSentry(error) {
  const envelopes = [];
  const client = new Sentry.NodeClient({
    // Nothing goes there: the transport is ours.
    dsn: "http://key@127.0.0.1/1",
    transport: () => ({ send: async (envelope) => void envelopes.push(envelope), flush: async () => true }),
    stackParser: Sentry.defaultStackParser,
    // Of those that Sentry has by default, the one that reads an error.
    integrations: [Sentry.linkedErrorsIntegration()],
  });
  const scope = new Sentry.Scope();

  scope.setClient(client);
  client.init();
  scope.captureException(error);
  await client.close(5000);
  return JSON.stringify(envelopes);
}

const LOGGERS = {
  pino: (error) => written((stream) => pino(stream).error(error)),
  "console.log": (error) => written((stream) => new Console(stream).log(error)),
  Sentry: sentToSentry,
};

describe.each([
  ["fetch", undefined],
  ["undiciFetch", undiciFetch()],
])("on %s", (_, customFetchImpl) => {
  async function loadTheProfile(baseURL) {
    const api = createFetchClient({ baseURL, customFetchImpl, auth: TOKEN, throwOnError: true });
    await api("/me", { query: { api_key: TOKEN } });
  }

  describe.each(Object.entries(LOGGERS))("%s records", (_, record) => {
    test("a 403 with its status, request and caller, and not the credential that it echoes", async () => {
      const { url } = await serve(({ headers }) => [
        403,
        { message: "Forbidden", got: headers.authorization },
      ]);
      const text = await record(await loadTheProfile(url).catch((error) => error));

      for (const part of ["Forbidden", `403 from GET ${url}/me`, "loadTheProfile"])
        expect(text).toContain(part);
      expect(text).not.toContain(TOKEN);
    });

    test("a refused connection with its request, cause and caller", async () => {
      const url = await closedPort();
      const text = await record(await loadTheProfile(url).catch((error) => error));

      for (const part of [`GET ${url}/me`, "ECONNREFUSED", "loadTheProfile"]) expect(text).toContain(part);
      expect(text).not.toContain(TOKEN);
    });
  });
});
