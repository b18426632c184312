import { callApi } from "callapi";
import { xhrFetch } from "callapi/xhr";

const byId = (id) => document.getElementById(id);
const megabytes = (bytes) => `${(bytes / 1e6).toFixed(1)} MB`;
let cancelled = 0;

byId("search").addEventListener("input", async ({ target }) => {
  // One key for every search, so that each cancels the one before it.
  const { data, error } = await callApi("/cities", { query: { q: target.value }, dedupeKey: "search" });

  if (error?.kind === "abort") cancelled++;
  else
    byId("searchStatus").value =
      error?.message ?? `${data.length} found, ${cancelled} older searches cancelled`;

  if (data)
    byId("cities").replaceChildren(
      ...data.map((textContent) => Object.assign(document.createElement("li"), { textContent })),
    );
});

byId("download").addEventListener("click", async ({ target }) => {
  target.disabled = true;

  const { data, error } = await callApi("/atlas", {
    onResponseStream({ event }) {
      byId("bar").value = event.progress;
      byId("downloadStatus").value = `${megabytes(event.loaded)} of ${megabytes(event.total)}`;
    },
  });

  byId("downloadStatus").value = error?.message ?? `Done: ${megabytes(data.size)}`;
  target.disabled = false;
});

byId("upload").addEventListener("click", async ({ target }) => {
  target.disabled = true;
  const { data, error } = await callApi.post("/photos", {
    body: new Blob([new Uint8Array(20e6)]),
    // A browser's fetch tells nothing of an upload until it is over.
    customFetchImpl: xhrFetch(),
    onRequestStream({ event }) {
      byId("uploadBar").value = event.progress;
      byId("uploadStatus").value = `${megabytes(event.loaded)} of ${megabytes(event.total)}`;
    },
  });
  byId("uploadStatus").value = error?.message ?? `Sent: ${megabytes(data.size)}`;
  target.disabled = false;
});
