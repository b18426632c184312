/**
 * A transport on XMLHttpRequest, which reports the progress of an upload.
 *
 * @module callapi/xhr
 */

export * from "@callapi/xhr";
