import * as callapi from "callapi";
import * as plugins from "callapi/plugins";
import * as testing from "callapi/testing";
import { expect, test } from "vitest";
import journey from "./journey.cjs";

test.each(Object.entries(journey({ callapi, plugins, testing }, process.env.API)))("%s", async (_, step) => {
  const [seen, expected] = await step();
  expect(seen).toEqual(expected);
});
