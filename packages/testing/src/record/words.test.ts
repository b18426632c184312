import { expect, test } from "vitest";
import { recordAndReplay } from "#test/recording";

const roundTrip = (body, password = "password") =>
  recordAndReplay(
    () => [200, body, { "set-cookie": "uid=1234567" }],
    async (api) => (await api.post("/", { body: { password } })).data,
  );

test("a masked number stays a number", async () => {
  expect((await roundTrip({ id: 1234567, otp: 4321 })).replayed).toEqual({ id: 0, otp: 0 });
});

test("validation messages and a model's words are kept", async () => {
  const body = {
    message: "Wrong password",
    errors: { password: ["The password is too short.", "needs 8 characters"], token: "required" },
    stream: [{ token: "Hello" }, { token: " world" }, { token: "!" }],
    text: "Hello world!",
  };
  expect((await roundTrip(body)).replayed).toEqual(body);
});

test.each([
  { errors: { password: ["my hush phrase is too short"] } },
  { errors: { token: "hush-4f9a1c is not valid", authorization: "Bearer hush", secret: "hush" } },
  { token: "hush", password: "a hush of words" },
  { stream: [{ token: " world" }], token: "hushAbCdEf", access_token: "hush" },
])("a credential that is near such words stays out: %j", async (body) => {
  expect((await roundTrip(body, "my hush phrase")).text).not.toContain("hush");
});
