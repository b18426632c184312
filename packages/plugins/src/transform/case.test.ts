import { camelToSnakeCase, caseConverter } from "callapi/plugins";
import { expect, test } from "vitest";

test.each(
  Object.entries({
    userIDs: "user_ids",
    imageURLsByID: "image_urls_by_id",
    enabledAPIsList: "enabled_apis_list",
    userIDIsValid: "user_id_is_valid",
    theHTTPUser: "the_http_user",
    saveURLAsFile: "save_url_as_file",
  }),
)("%s is %s", (key, expected) => {
  expect(Object.keys(camelToSnakeCase({ [key]: 1 }))).toEqual([expected]);
});

test("keys and subtrees can be left alone, under either spelling", () => {
  const convert = caseConverter("camel", { exclude: [/^cus_/], stopAt: ["userData"] });
  expect(convert({ by_id: { cus_abc123: { first_name: 1 } }, user_data: { my_key: 1 } })).toEqual({
    byId: { cus_abc123: { firstName: 1 } },
    userData: { my_key: 1 },
  });
});
