import { type FetchInit, getHeader, type SecretTest } from "@callapi/core";
import { createRedactor } from "../shared/redaction";
import { REDACTED, redactURL } from "../shared/secrets";

/** What a terminal would act on when it is pasted, or would show as something else. */
const UNSAFE = /[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;
const TOKEN = /^[\w!#$%&'*+.^`|~-]+$/;

const inQuotes = (text: string) => `'${text.replaceAll("'", "'\\''")}'`;
const isPlain = (text: string) => text.search(UNSAFE) < 0;

/** A command that writes exactly `text`, and holds only printable characters. */
function printing(text: string): string {
  const octal = (character: string) =>
    (encodeURIComponent(character).match(/[\dA-F]{2}/g) ?? [])
      .map((byte) => `\\0${Number.parseInt(byte, 16).toString(8).padStart(3, "0")}`)
      .join("");
  return `printf %b ${inQuotes(text.replaceAll("\\", "\\\\").replace(UNSAFE, octal))}`;
}

/** One word for a POSIX shell, whatever the text. */
const word = (text: string) => (isPlain(text) ? inQuotes(text) : `"$(${printing(text)})"`);

/** The request as a curl command, on one line and with its secrets masked. A body that is not text is left for a file. */
export function toCurl(
  url: string,
  { method, headers, body }: Pick<FetchInit, "method" | "headers"> & { body?: unknown },
  isSecret: SecretTest,
): string {
  const redactor = createRedactor({ url, method, headers }, isSecret);
  const parts = [
    "curl --globoff",
    method === "HEAD" ? "--head" : `-X ${word(method)}`,
    `--url ${word(redactor.body(redactURL(url, isSecret)))}`,
  ];
  const isForm = body instanceof URLSearchParams;

  for (const [name, value] of Object.entries(headers)) {
    // curl takes a name that starts with `@` for a file to read.
    if (TOKEN.test(name))
      parts.push(
        `-H ${word(value === "" ? `${name};` : `${name}: ${isSecret(name) ? REDACTED : redactor.body(`${value}`)}`)}`,
      );
  }
  if (typeof body === "string" || isForm) {
    const text = redactor.body(`${body}`);
    if (!isForm && getHeader(headers, "content-type") === undefined)
      parts.push("-H 'Content-Type: text/plain;charset=UTF-8'");
    if (!isPlain(text)) return `${printing(text)} | ${parts.join(" ")} --data-binary @-`;
    parts.push(`--data-raw ${inQuotes(text)}`);
  } else if (Object(body).append && Symbol.iterator in Object(body)) {
    for (const [name, value] of body as FormData)
      parts.push(
        `--form-string ${word(`${name}=${isSecret(name) ? REDACTED : typeof value === "string" ? redactor.body(value) : `<the file ${value.name}>`}`)}`,
      );
  } else if (body != null) {
    parts.push("--data-binary @body.bin");
  }
  return parts.join(" ");
}
