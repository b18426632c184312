// The API reference: `npm run docs`. It fails on an export without a comment, and on a link that leads nowhere.
import { readFileSync } from "node:fs";
import { Application, OptionDefaults, ReflectionKind } from "typedoc";

const { exports } = JSON.parse(readFileSync(new URL("package.json", import.meta.url), "utf8"));

/** In the order of `exports`: what several entries export gets its page under the first of them. */
const entryPoints = Object.values(exports).flatMap(
  (entry) => entry.import?.replace(/^\.\/dist\/(.*)\.js$/, "src/$1.ts") ?? [],
);

/** The section for types that exports refer to and that are not exported themselves, such as a call's options. */
const SUPPORTING = "supporting";

const { ClassOrInterface, Constructor, Module, Project, Reference, SomeExport, SomeMember, TypeAlias } =
  ReflectionKind;

/** Every entry, export and member of an export; and of the supporting types, the options and settings. */
function needsComment(reflection) {
  const { parent } = reflection;
  if (reflection.kindOf(Reference | Constructor)) return false;
  if (!parent.kindOf(Project | Module | ClassOrInterface | TypeAlias)) return false;
  return !reflection.getFullName().split(".").includes(SUPPORTING) || /(Options|Settings)$/.test(parent.name);
}

/** A tag alone, such as `@default`, does not say what a thing is. */
const hasText = (reflection) => reflection?.comment?.summary.some(({ text }) => text.trim());

const hasComment = (reflection) =>
  hasText(reflection) ||
  hasText(reflection.getSignature) ||
  (reflection.signatures ?? reflection.type?.declaration?.signatures)?.some(hasText);

/**
 * TypeDoc's own check passes over what other workspace packages declare. It also cannot ask for the members of an
 * interface without asking for each field of every inline type.
 */
function requireComments(app) {
  app.on(Application.EVENT_VALIDATE_PROJECT, (project) => {
    for (const reflection of project.getReflectionsByKind(Module | SomeExport | SomeMember)) {
      if (!needsComment(reflection) || hasComment(reflection)) continue;

      const [source] = reflection.sources ?? [];
      const place = source ? `${source.fileName}:${source.line}: ` : "";
      app.logger.error(`${place}${reflection.getFriendlyFullName()} has no doc comment`);
    }
  });
}

export default {
  entryPoints,
  out: "api-reference",
  readme: "none",
  plugin: ["typedoc-plugin-missing-exports", requireComments],
  internalModule: SUPPORTING,
  // `npm run typecheck` does that.
  skipErrorChecking: true,
  // What is inherited from `Error` or `RequestInit`.
  excludeExternals: true,
  // `Derive` needs this directive in its doc comment. As a modifier, it leaves the text after it as the description.
  modifierTags: [...OptionDefaults.modifierTags, "@ts-ignore"],
  excludeTags: [...OptionDefaults.excludeTags, "@ts-ignore"],
  validation: { invalidLink: true, notExported: false },
  treatWarningsAsErrors: true,
};
