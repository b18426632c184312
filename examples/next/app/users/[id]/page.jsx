import { api } from "../../api";
import { Profile } from "./profile";

export default async function User({ params }) {
  return <Profile result={await api("/users/:id", { params: await params })} />;
}
