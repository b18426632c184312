import { globalFetch, withKind } from "@callapi/core";

/** Has the host's own fetch hold a body to `integrity`. As there, nobody can read the body before all of it has come. */
export async function checkIntegrity(response: Response, integrity: string): Promise<void> {
  let url = "";
  try {
    url = URL.createObjectURL(await response.clone().blob());
    await globalFetch()(url, { integrity });
  } catch (error) {
    throw withKind(error, "network");
  } finally {
    URL.revokeObjectURL(url);
  }
}
