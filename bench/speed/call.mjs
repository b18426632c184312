// The call that every client makes: two headers from the client, and a path parameter and two query values that vary.
export const HEADERS = { "x-client": "bench/1.0", "accept-language": "en" };

/** What varies, for the `count`th call. */
export const partsOf = (count) => ({
  id: `u${count}`,
  query: { page: count % 10, sort: count % 2 ? "name" : "last seen" },
});

/** The request line that the server must see, in any client's encoding. */
export const REQUEST_LINE =
  /^(GET|POST) \/(small|fresh|1mb|10mb)\/u\d+\?page=\d&sort=(name|last(\+|%20)seen) /;

/** For a client that fills in no path by itself. */
export const pathOf = (kind, id) => `/${kind}/${encodeURIComponent(id)}`;
export const urlOf = (base, kind, { id, query }) =>
  `${base}${pathOf(kind, id)}?${new URLSearchParams(query)}`;
