import { callApi, createDecoder } from "callapi";
import { expect, test } from "vitest";
import { serve } from "#test/server";

const [UTF8, LATIN, KOI] = ["utf-8", "windows-1252", "koi8-r"];
const encodingOf = (type, text) => createDecoder(Buffer.from(text, "latin1"), type, false).encoding;

test.each([
  ['<META CHARSET="KOI8-R">', KOI],
  ["<meta\ncharset = ' koi8-r '>", KOI],
  ["<meta/charset=koi8-r>", KOI],
  ['<meta name="a>b"charset="koi8-r">', KOI],
  ['<meta content="text/html; charset=koi8-r" http-equiv=Content-Type>', KOI],
  [`<meta http-equiv="content-type" content="text/html;charset='koi8-r'">`, KOI],
  ['<meta http-equiv="content-type" content="text/html; charset=latin1" charset="koi8-r">', KOI],
  ["<meta charset=koi8-r><meta charset=latin1>", KOI],
  ["<meta charset=none><meta charset=koi8-r>", KOI],
  ["<!--><meta charset=koi8-r>", KOI],
  ["<p title=it's>1 < 2 <3 <meta charset=koi8-r>", KOI],
  ['<?xml version="1.0" encoding="latin1"?><meta charset=koi8-r>', KOI],
  ['<?xml version="1.0" encoding="koi8-r"?><html>', KOI],
  ["<meta charset=x-user-defined>", LATIN],
  ["<meta charset=utf-16><meta charset=koi8-r>", UTF8],
  ["<meta charset=unicode>", UTF8],
  ['<meta name="description" content="Set charset=koi8-r">', UTF8],
  ['<meta content="text/html; charset=koi8-r">', UTF8],
  ['<meta http-equiv="refresh" content="0; url=/?charset=koi8-r">', UTF8],
  ["<meta data-charset=koi8-r>", UTF8],
  ["<metadata charset=koi8-r>", UTF8],
  ['<a title="> <meta charset=koi8-r>">', UTF8],
  ["<!-- > <meta charset=koi8-r> -->", UTF8],
  ["<!-- never closed > <meta charset=koi8-r>", UTF8],
  ["\xef\xbb\xbf<meta charset=koi8-r>", UTF8],
])("the HTML %j is %s", (text, expected) => {
  expect(encodingOf("text/html", text)).toBe(expected);
});

test("a meta counts only if all of it is within 1024 bytes", () => {
  const meta = "<meta charset=iso-8859-15>";
  const encodings = [1024, 1026].map((length) => encodingOf("text/html", meta.padStart(length)));
  expect(encodings).toEqual(["iso-8859-15", UTF8]);
});

test.each([
  ["application/xml", "<?xml version='1.0' encoding='koi8-r'?>", KOI],
  ["application/xml; charset=latin1", '<?xml version="1.0" encoding="koi8-r"?>', LATIN],
  ["application/xml; charset=none", '<?xml version="1.0" encoding="koi8-r"?>', KOI],
  ["text/html; charset=none", "<meta charset=koi8-r>", KOI],
  ["application/xml", '<?xml version="1.0" encoding="UTF-16"?>', UTF8],
  ["application/xml", '<?xml-stylesheet encoding="koi8-r"?>', UTF8],
  ["application/xml", '<a><?xml version="1.0" encoding="koi8-r"?>', UTF8],
  ["application/rss+xml", "<rss><![CDATA[<meta charset=koi8-r>]]>", UTF8],
  ["application/xhtml+xml", '<html><meta charset="koi8-r"/>', UTF8],
  ["text/plain", "<meta charset=koi8-r>", UTF8],
  ["text/plain", '<?xml version="1.0" encoding="koi8-r"?>', UTF8],
])("%s that starts with %j is %s", (type, text, expected) => {
  expect(encodingOf(type, text)).toBe(expected);
});

test.each([
  ["little", (bytes) => bytes],
  ["big", (bytes) => bytes.swap16()],
])("XML in %s-endian UTF-16 needs no byte-order mark", async (_, order) => {
  const text = '<?xml version="1.0" encoding="UTF-16"?><n>é€</n>';
  const { url } = await serve(() => [
    200,
    order(Buffer.from(text, "utf16le")),
    { "content-type": "text/xml" },
  ]);
  expect((await callApi(url)).data).toBe(text);
});

test("no run of quotes or tags makes the search slow", () => {
  const start = performance.now();
  for (const piece of [
    'a="b"',
    '""',
    "='",
    "<meta ",
    "charset=a ",
    "http-equiv=content-type charset=a",
    "<!--",
  ])
    for (const end of ["", ">"]) encodingOf("text/html", `${"<meta ".padEnd(1000, piece)}${end}`);
  expect(performance.now() - start).toBeLessThan(2000);
});
