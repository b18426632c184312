import { toQueryObject } from "@callapi/core";
import { fromCollection } from "./json";
import { toText } from "./query";
import { checkChoice } from "./settings";

/** How a query writes its arrays and objects. */
export interface QueryStyle {
  /** `a=1&a=2`, `a[]=1&a[]=2`, `a[0]=1&a[1]=2` or `a=1,2`. @default "repeat" */
  arrays?: "repeat" | "brackets" | "indices" | "commas";
  /** `a[b]=c` to any depth, or JSON. @default "nested" */
  objects?: "nested" | "json";
}

const isRecord = (value: unknown): value is object =>
  typeof value === "object" &&
  !(value as Date).toJSON &&
  Object.prototype.toString.call(value) === "[object Object]";

/**
 * Makes a `querySerializer`, which also serves as the `bodySerializer` of a form.
 *
 * @example
 * createQuerySerializer({ arrays: "brackets" })({ tag: ["a"], page: { size: 5 } }); // "tag[]=a&page[size]=5"
 */
export function createQuerySerializer({
  arrays = "repeat",
  objects = "nested",
}: QueryStyle = {}): (query: object) => string {
  checkChoice("arrays", arrays, ["repeat", "brackets", "indices", "commas"]);
  checkChoice("objects", objects, ["nested", "json"]);

  const encode = (value: unknown, name: string) => encodeURIComponent(toText(value, `query.${name}`));

  function pairsOf(name: string, given: unknown): string[] {
    const value = fromCollection(given);
    if (value == null) return [];
    if (objects === "nested" && isRecord(value))
      return Object.entries(value).flatMap(([key, field]) => pairsOf(`${name}[${encode(key, name)}]`, field));
    if (!Array.isArray(value)) return [`${name}=${encode(value, name)}`];

    const items = value.filter((item) => item != null);
    // Without an index, the fields of two items would run together.
    const isIndexed =
      arrays === "indices" ||
      items.some((item) => Array.isArray(item) || (objects === "nested" && isRecord(item)));
    if (isIndexed) return items.flatMap((item, index) => pairsOf(`${name}[${index}]`, item));
    if (arrays === "commas")
      return items.length ? [`${name}=${items.map((item) => encode(item, name))}`] : [];
    return items.flatMap((item) => pairsOf(arrays === "brackets" ? `${name}[]` : name, item));
  }

  // Servers match names such as `$filter` and `page[size]` as they are written.
  const encodeName = (name: string) =>
    encode(name, name).replace(/%(24|2C|2F|3A|40|5B|5D)/g, decodeURIComponent);
  return (query) =>
    Object.entries(toQueryObject(query))
      .flatMap(([name, value]) => pairsOf(encodeName(name), value))
      .join("&");
}
