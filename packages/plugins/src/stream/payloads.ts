import {
  describeRequest,
  HTTPError,
  type ParseContext,
  secretMask,
  secretTest,
  type Validator,
} from "@callapi/core";
import { validate } from "@callapi/kit";
import { parseError, parseLeniently, StreamError } from "./error";
import type { ServerSentEvent } from "./events";
import { tableOf } from "./schemas";

/** How OpenAI's API, and those that follow it, end a stream. */
export const DONE = "[DONE]";
const HEARTBEAT = /^(ping|keep-?alive|heartbeat)$/i;

/** Parses one JSON payload, and takes it through `onParse` and a validator as a whole body would go. */
export async function parseItem(
  call: ParseContext,
  text: string,
  place: string,
  validator: Validator | undefined,
): Promise<unknown> {
  const { options, response } = call;
  const { responseParser = JSON.parse } = options;
  let data: unknown;

  try {
    data = await responseParser(text);
  } catch (cause) {
    throw parseError(
      `${describeRequest(call.request)} sent ${place} that is not valid JSON: ${(cause as Error).message}`,
      { cause },
    );
  }
  ({ data } = await call.runHooks("onParse", { data, response }));
  return validator ? validate(validator, data, "data", response) : data;
}

function serversError(call: ParseContext, text: string): StreamError {
  const errorData = parseLeniently(text);
  const { error } = Object(errorData);
  const { message } = new HTTPError({ errorData, response: call.response });
  const words =
    typeof error === "string"
      ? error
      : message === `Status ${call.response.status}`
        ? text.slice(0, 500)
        : message;

  return new StreamError(
    secretMask(
      call.request,
      secretTest(call),
      call.requests,
    )(`${describeRequest(call.request)} sent an error: ${words}`),
    errorData,
  );
}

/** The item for an event, or nothing for one that is skipped. An error of the server's is never skipped. */
export async function toItem(
  call: ParseContext,
  event: ServerSentEvent,
  chosen: readonly string[] | undefined,
): Promise<unknown> {
  const { event: name, data: text } = event;
  const table = tableOf(call.schema?.data);
  const validator = table ? Object.hasOwn(table, name) && table[name] : (call.schema?.data ?? true);

  if (!validator || (chosen && !chosen.includes(name))) {
    if (name === "error") throw serversError(call, text);
    return;
  }
  if (validator === true) return event;
  if (name !== "error" && (!text.trim() || text.trim() === DONE)) return;

  try {
    return { ...event, data: await parseItem(call, text, "an event", validator) };
  } catch (error) {
    if (name === "error" || Object(parseLeniently(text)).error) throw serversError(call, text);
    if (table || !(HEARTBEAT.test(name) || HEARTBEAT.test(Object(parseLeniently(text)).type ?? text)))
      throw error;
  }
}
