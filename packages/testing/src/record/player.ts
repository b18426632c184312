// Answers requests from a file. Each recording answers once.
import { abortable, throwIfAborted } from "@callapi/core";
import { decoded } from "./codings";
import { readLog, type Stored } from "./har";
import { builtIn } from "./host";
import { type Knowledge, maskByName } from "./masking";
import { describeNearest, nameOf, type Recording, recordingsOf, toRecording } from "./matching";
import { type Exchange, headerOf, type RecordedRequest, rewriteExchange, rewriteRequest } from "./messages";
import { play, refusal } from "./playback";
import { absolute, headOf, type Outgoing, readRequest, type Scrub } from "./request";
import { idsOf, moveDates, portIn, replacePorts, stabilize } from "./stable";

/** Takes a request as far as its own names show what is secret in it. */
function comparable(
  request: RecordedRequest,
  knowledge: Knowledge,
  perCall: readonly string[],
): RecordedRequest {
  return maskByName(stabilize({ request }, perCall, 0), knowledge).request;
}

/** Reads an upload as a transport would, so that its progress is reported. */
async function receive(outgoing: Outgoing): Promise<RecordedRequest> {
  const { body, onUploadProgress } = outgoing.init;
  const request = await readRequest(headOf(outgoing), body);
  const { size } = Object(body);

  if (size) await onUploadProgress?.(size, size);
  return request;
}

/** A browser saves a response that it has revalidated as a 304 with the body from its cache. The page saw a 200. */
function asSeen({ response, ...rest }: Stored, request: RecordedRequest): Stored {
  const isConditional = headerOf(request, "if-none-match") ?? headerOf(request, "if-modified-since");
  if (response?.status !== 304 || isConditional || !response.body.text) return { ...rest, response };

  const headers = response.headers.filter(([name]) => name !== "content-length");
  if (rest.mimeType && !headerOf(response, "content-type")) headers.push(["content-type", rest.mimeType]);
  return { ...rest, response: { ...response, status: 200, statusText: "OK", headers } };
}

export class Player {
  #log: { recordings: Recording[]; isOurs: boolean } | undefined;
  /** For a port in the file, the one that stands in its place now. */
  readonly #ports = new Map<string, string>();

  constructor(
    readonly path: string,
    readonly scrub: Scrub,
  ) {}

  #load(knowledge: Knowledge): { recordings: Recording[]; isOurs: boolean } {
    let stored: Stored[];
    let isOurs: boolean;
    try {
      ({ stored, isOurs } = readLog(builtIn("node:fs").readFileSync(this.path, "utf8")));
    } catch (error) {
      const { code, message } = Object(error);
      const reason = code === "ENOENT" ? 'there is no such file. Make it with mode: "record"' : message;
      throw refusal(`recordPlugin cannot replay ${this.path}: ${reason}`);
    }
    if (isOurs) return { isOurs, recordings: stored.map((each) => toRecording(each, decoded(each.request))) };

    // Another tool's requests get what ours got when they were recorded. All credentials are learnt first.
    const requests = stored.map((each) => maskByName(stabilize(each, [], 0), knowledge).request);
    const patterns = requests.map((each) =>
      rewriteRequest(rewriteRequest(each, knowledge.secrets.mask), this.scrub),
    );
    return {
      isOurs,
      recordings: stored.map((each, index) => toRecording(each, patterns[index] as RecordedRequest)),
    };
  }

  #find(sent: RecordedRequest, { knowledge, perCall }: Outgoing): Recording {
    this.#log ??= this.#load({ ...knowledge, pathSecrets: [] });
    const { recordings, isOurs } = this.#log;
    const rules = { ...knowledge, isOurs };
    const request = comparable(sent, knowledge, perCall);
    const found = recordingsOf(recordings, rewriteRequest(request, this.scrub), rules);
    const next = found.find(({ isUsed }) => !isUsed);
    if (next) return Object.assign(next, { isUsed: true });

    const shown = rewriteRequest(rewriteRequest(request, knowledge.secrets.mask), this.scrub);
    const why = found.length
      ? `It was recorded ${found.length === 1 ? "once" : `${found.length} times`}, and has now been sent more often.`
      : describeNearest(recordings, shown, rules);
    throw refusal(
      `No recording in ${this.path} answers ${nameOf(shown)}. ${why}\nIf the request is right, record again with mode: "record"`,
    );
  }

  /** Puts this run's time, ports and request ids in the place of the recorded ones. */
  #bringUpToDate(recording: Recording, sent: RecordedRequest, perCall: readonly string[]): Exchange {
    const [recordedPort, port] = [portIn(recording.request.url), portIn(sent.url)];
    if (recordedPort && port) this.#ports.set(recordedPort, port);

    const ids = idsOf(sent, perCall);
    const { response, ending } = rewriteExchange(asSeen(recording, sent), (text, _, isBinary) => {
      if (isBinary) return text;
      const moved = replacePorts(text, (each) => this.#ports.get(each) ?? each);
      return ids.reduce((all, [id, standIn]) => all.replaceAll(standIn, () => id), moved);
    });
    return {
      request: recording.pattern,
      response: response && moveDates(response, recording.startedAt, Date.now()),
      ending,
    };
  }

  async answer(outgoing: Outgoing): Promise<Response> {
    const { url, init, perCall, turns } = outgoing;
    const turn = turns.next();
    const sent = await abortable(receive(outgoing), init.signal);
    throwIfAborted(init.signal);

    const recording = this.#find(sent, outgoing);
    if (recording.lacksBody && sent.method !== "HEAD")
      throw refusal(
        `${this.path} lacks the response's body for ${nameOf(recording.pattern)}. Save the HAR with content`,
      );

    if (recording.response || recording.ending !== "aborted") {
      await turns.until(turn + (recording.overtakenBy ?? 0), init.signal);
      turns.next();
    }
    return play(this.#bringUpToDate(recording, sent, perCall), absolute(url), init.signal);
  }
}
