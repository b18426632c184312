import { api } from "./api";

export default async function Home() {
  // While the app is built, this fetch throws to say that the page must be rendered on request.
  const visits = await api("/visits", { cache: "no-store" });
  const motto = await api("/motto", { next: { revalidate: 3600 } });

  return <p>{`Visit ${visits.data.count}, motto ${motto.data.count}`}</p>;
}
