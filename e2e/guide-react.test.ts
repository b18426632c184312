import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { JSDOM } from "jsdom";
import { afterAll, describe, expect, onTestFinished, test, vi } from "vitest";
import { serve } from "../test/server";
import { compile, root, scratchIn } from "./compile";
import { node, samples, todoServer, writeSample } from "./guide-samples";

// React and TanStack Query look for a page as they load, and callapi at each call.
const { window } = new JSDOM();
const { document, navigator } = window;
for (const [name, value] of Object.entries({ window, document, navigator })) vi.stubGlobal(name, value);
afterAll(() => {
  vi.unstubAllGlobals();
  window.close();
});

const { createElement, Fragment, StrictMode } = await import("react");
const { createRoot } = await import("react-dom/client");

const code = samples.get("Use it with React and TanStack Query");
const NONE = 'dedupeStrategy: "none",';

/** The sample, with other options in place of its `dedupeStrategy`. */
function changed(options) {
  expect(code).toContain(NONE);
  return `import { cachePlugin } from "callapi/plugins";\n${code.replace(NONE, options)}`;
}

/** Renders the `App` of `source`, against a server that answers with `handle`. */
async function render(source, handle, wrapper = Fragment) {
  const server = await serve(handle);
  const { App, api, queryClient } = await import(
    writeSample(`${source}\nexport { api, queryClient };`, server.url).file
  );
  const element = document.body.appendChild(document.createElement("div"));
  const app = createRoot(element);
  app.render(createElement(wrapper, null, createElement(App)));
  onTestFinished(() => app.unmount());

  return {
    requests: server.requests,
    api,
    queryClient,
    /** Whether the delete has succeeded, and the refetches that it started have ended. */
    isDeleted: () => !!queryClient.getMutationCache().find({ status: "success" }),
    deleteFirst: () => element.querySelector("button").click(),
    shows: (...texts) =>
      until(() =>
        expect([...element.querySelectorAll("h1, li, p")].map((part) => part.textContent)).toEqual(texts),
      ),
  };
}

const until = (check) => vi.waitFor(check, { timeout: 15_000, interval: 10 });
const BOTH = ["To do: 2", "Milk Delete", "Eggs Delete"];
const ONE = ["To do: 1", "Eggs Delete"];

/** Deletes an item while a third query reads the list, and lets that older answer arrive only afterwards. */
async function deleteDuringRead(source) {
  const todos = todoServer();
  let holds = false;
  let release = null;
  const page = await render(source, async (request) => {
    const reply = todos(request);
    if (holds) {
      holds = false;
      await new Promise((resolve) => {
        release = resolve;
      });
    }
    return reply;
  });
  await page.shows(...BOTH);

  holds = true;
  const older = page.queryClient.fetchQuery({ queryKey: ["other"], queryFn: () => page.api.get("/todos") });
  await until(() => expect(release).not.toBeNull());
  page.deleteFirst();
  await until(() => expect(page.queryClient.isFetching() > 1 || page.isDeleted()).toBe(true));
  release();
  await older;
  await until(() => expect(page.isDeleted()).toBe(true));
  return page;
}

describe("the guide's React sample", () => {
  test("type-checks", async () => {
    const file = join(scratchIn("e2e"), "sample.tsx");
    writeFileSync(file, code);
    expect(await compile([file], { jsx: "react-jsx" })).toBe("");
  });

  test.each([
    ["as it is", Fragment],
    ["in StrictMode", StrictMode],
  ])("answers two queries on one URL, and drops a deleted item, %s", async (_, wrapper) => {
    const page = await render(code, todoServer(), wrapper);
    await page.shows(...BOTH);

    page.deleteFirst();
    await page.shows(...ONE);
  });

  test("drops a deleted item while an older read of the list is under way", async () => {
    await (await deleteDuringRead(code)).shows(...ONE);
  });

  test.each([
    { status: 404, attempts: 1 },
    { status: 503, attempts: 3 },
  ])(
    "shows the message of a $status after $attempts attempt(s) of each query",
    async ({ status, attempts }) => {
      const page = await render(code, () => [status, { message: "No list" }, { "retry-after": "0" }]);

      await page.shows("To do: ?", "No list");
      await until(() => expect(page.queryClient.isFetching()).toBe(0));
      expect(page.requests).toHaveLength(2 * attempts);
    },
  );

  test("works with the options of the README's client", async () => {
    const [, options] = samples.get("Your first client").match(/createFetchClient\(\{\n.*?\n(.*?)^\}\)/ms);
    const page = await render(changed(options), todoServer());
    await page.shows(...BOTH);

    page.deleteFirst();
    await page.shows(...ONE);
    expect(page.requests[0].headers.authorization).toBe("Bearer my-token");
  });
});

describe("what the guide warns of", () => {
  test("without a dedupeStrategy, one of two queries on a URL gets an AbortError", async () => {
    const page = await render(changed(""), todoServer());

    await page.shows("To do: ?", "Milk Delete", "Eggs Delete");
    expect(page.queryClient.getQueryState(["todos", "count"]).error.name).toBe("AbortError");
  });

  test("with cachePlugin, a deleted item stays in its list", async () => {
    const page = await render(changed("plugins: [cachePlugin()],"), todoServer());
    await page.shows(...BOTH);

    page.deleteFirst();
    await until(() => expect(page.isDeleted()).toBe(true));
    expect(page.queryClient.getQueryData(["todos", "list"])).toHaveLength(2);
  });

  test('with "defer", a refetch shares an older request that still has the item', async () => {
    const page = await deleteDuringRead(changed('dedupeStrategy: "defer",'));
    expect(page.queryClient.getQueryData(["todos", "list"])).toHaveLength(2);
  });
});

test("examples/tanstack-query is right in a page too", async () => {
  const page = join(scratchIn("e2e"), "page.mjs");
  writeFileSync(
    page,
    `import { JSDOM } from "jsdom";
    globalThis.window = new JSDOM().window;
    globalThis.document = window.document;`,
  );

  const { stdout } = await node(["--import", page, "main.mjs"], join(root, "examples/tanstack-query"));
  expect(stdout).toContain("The list has 2: Ada, Grace.\nThe list has 1: Grace.\n");
});
