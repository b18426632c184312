import { expect, test } from "vitest";
import { recordAndReplay } from "#test/recording";

test("calls with other kinds of credential, or with none, get their own answers in any order", async () => {
  const callers = [
    { auth: "hush-1" },
    { headers: { Cookie: "sid=hush-2" } },
    { query: { api_key: "hush-3" } },
    {},
  ];
  const { replayed } = await recordAndReplay(
    (_, __, index) => [200, { index }],
    async (api, { mode }) => {
      const seen = [];
      for (const caller of mode === "record" ? callers : callers.toReversed())
        seen.push((await api("/me", caller)).data.index);
      return seen;
    },
  );
  expect(replayed).toEqual([3, 2, 1, 0]);
});
