// jsdom has no fetch, so people load this polyfill over its XMLHttpRequest, or mock fetch.
const entries = {
  callapi: require("callapi"),
  plugins: require("callapi/plugins"),
  testing: require("callapi/testing"),
};
const steps = require("./journey.cjs")(entries, process.env.API);

async function check(name) {
  const [seen, expected] = await steps[name]();
  expect(seen).toEqual(expected);
}

describe("with no fetch at all", () => {
  test.each(["a hand-made mock", "mockPlugin", "checkPlugin"])("%s", check);

  test("a call says what is missing", async () => {
    expect((await entries.callapi.callApi("/")).error.message).toContain("There is no fetch");
  });
});

describe("with whatwg-fetch", () => {
  beforeAll(() => void require("whatwg-fetch"));
  test.each(Object.keys(steps))("%s", check);
});
