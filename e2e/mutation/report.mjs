import { readFileSync } from "node:fs";
import { relative } from "node:path";

const isKilled = ({ status }) => status === "Killed" || status === "Timeout";
const areaOf = ({ fileName }) => /packages\/(?:plugins\/src\/)?([^/]+)/.exec(fileName)[1];

function describe({ fileName, location: { start, end }, replacement, status }) {
  const lines = readFileSync(fileName, "utf8")
    .split("\n")
    .slice(start.line, end.line + 1);
  lines.push(lines.pop().slice(0, end.column));
  const short = (code) => code.replace(/\s+/g, " ").slice(0, 100);
  const change = `${short(lines.join(" ").slice(start.column))}  →  ${short(replacement)}`;
  return `${relative(".", fileName)}:${start.line + 1}:${start.column + 1} ${status}: ${change}`;
}

function scoreOf(mutants) {
  const count = (status) => mutants.filter((mutant) => mutant.status === status).length;
  return {
    mutants: mutants.length,
    killed: count("Killed"),
    "timed out": count("Timeout"),
    survived: count("Survived"),
    "not covered": count("NoCoverage"),
    errors: count("RuntimeError"),
    "score %": Math.round((1000 * mutants.filter(isKilled).length) / mutants.length) / 10,
  };
}

/** Prints each mutant that no test failed for, and the score of each area. Returns the score of all, in percent. */
export function report(mutants) {
  const sorted = mutants.toSorted(
    (a, b) => a.fileName.localeCompare(b.fileName) || a.location.start.line - b.location.start.line,
  );
  const areas = [...new Set(sorted.map(areaOf))];
  const rows = areas.map((area) => [area, scoreOf(sorted.filter((mutant) => areaOf(mutant) === area))]);
  const all = scoreOf(mutants);

  for (const mutant of sorted) if (mutant.status !== "Killed") console.log(describe(mutant));
  console.table({ ...Object.fromEntries(rows), all });
  return all["score %"];
}
