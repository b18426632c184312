// The oracle judges a history: what the network saw, what callers got, and what was logged, stored or left behind.
// It knows what the program asked for (`history.terms`), and nothing of how any plugin works.
import { timeline } from "../print.mjs";
import { completeness, identities, leaks, xsrfTokens } from "./credentials.mjs";
import { errors, results, secondChances, settling, timeouts } from "./outcomes.mjs";
import { parts } from "./ranges.mjs";
import { circuits, leftovers, limits } from "./resources.mjs";
import { lateJoins, olderAnswers } from "./sharing.mjs";
import { repeats, staleReads } from "./writes.mjs";

/** Each yields `[kind, detail]` for each violation. */
const RULES = [
  settling,
  errors,
  timeouts,
  secondChances,
  results,
  parts,
  repeats,
  staleReads,
  olderAnswers,
  lateJoins,
  leaks,
  identities,
  completeness,
  xsrfTokens,
  limits,
  circuits,
  leftovers,
];

/** The first violation of each kind, by kind. `reordered` is the same scenario with another order of plugins. */
export function judge(history, reordered) {
  const found = new Map();
  for (const each of reordered ? [history, reordered] : [history])
    for (const rule of RULES)
      for (const [kind, detail] of rule(each))
        if (!found.has(kind)) found.set(kind, each === history ? detail : `in the other order, ${detail}`);
  if (!reordered) return found;

  // Which promise runs first within a millisecond is no behaviour. The requests' numbers still show their order.
  const [lines, others] = [timeline(history).sort(), timeline(reordered).sort()];
  const index = (lines.length < others.length ? others : lines).findIndex(
    (_, at) => lines[at] !== others[at],
  );
  if (index >= 0) found.set("order matters", `\n${lines[index]}\nis, in the other order,\n${others[index]}`);
  return found;
}
