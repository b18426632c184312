import job from "./job.cjs";

await job((name) => import(name));
