export { type BodyFormat, defineFormat } from "./body-format";
export {
  MAX_SIZE,
  NO_BODY,
  type QuickBody,
  type QuickResponse,
  quickBody,
  readBytes,
  withBody,
} from "./bytes";
export { controlFlowIn } from "./control-flow";
export {
  isHTTPError,
  isHTTPErrorInstance,
  isValidationError,
  isValidationErrorInstance,
} from "./error-tests";
export { tagOf, uuid } from "./fallbacks";
export { readFetchArguments } from "./fetch-arguments";
export { readHeaders } from "./fetch-headers";
export { type FollowUpOptions, followUp, isFollowUp } from "./follow-up";
export { type HopSettings, redirectFollower, showHops } from "./follower";
export { formatOf, handOver } from "./formats";
export { fromCollection, toJSON } from "./json";
export { defineKey, type Key } from "./key";
export * from "./keys";
export { locationOf } from "./location";
export { toFormData, toQueryString, toText } from "./query";
export { createQuerySerializer, type QueryStyle } from "./query-styles";
export { fetchFailure, followRedirects } from "./redirects";
export { settingsOf } from "./requests";
export { hasResponseStreams } from "./responses";
export { checkChoice, checkNumbers, checkTypes } from "./settings";
export { defineSigner, type Signer, type Signing, type UnsignedRequest } from "./signer";
export { bodyOf, type ChunkReader, readerOf } from "./streams";
export { createDecoder, decoderFor, decodeText } from "./text";
export { toFetch } from "./to-fetch";
export { checkSegment, fillParams, isAbsolute, joinPaths, splitURL } from "./url-parts";
export { encodeText } from "./utf8";
export { validate } from "./validate";
