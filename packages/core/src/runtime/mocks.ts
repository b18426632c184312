/** Fills in what a hand-made mock such as `{ ok, status, json }` leaves out, without changing it. */
export function completeMock(mock: Partial<Response>): Response {
  const { ok, status = ok === false ? 500 : 200, headers } = mock;
  const response: object = {
    statusText: "",
    clone: () => response,
    ...mock,
    status,
    ok: ok ?? status < 300,
    headers: headers?.get ? headers : new Headers(headers),
  };
  return Object.setPrototypeOf(response, mock);
}
