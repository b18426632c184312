// Savings that a user's bundler does not make. The build makes them, so that the source can stay plain.
import { minify } from "terser";
import ts from "typescript";

/** Fields of internal objects. None may be part of a public type, of a stored format, or of another library's. */
const PRIVATE_FIELDS = `accepts advance authors callers callPlugins configs defaults farthest forCall foreign
  hasFreshBody hasThrown inQuery isCallsOwn isChanged isClosed isDrained isFinal isFromPlugin isOn lack meter meters
  obeyed ownHeaders plan records refusal reply resetMs secret sentAs streams writesBefore download finish watch
  form own group order strategy controller scheme
  context lifespan pluginSet latest input settings level`.split(/\s+/);

/** The same short name in every build, so that an imported and a required copy of the package can share state. */
export const SHORT_FIELDS: Record<string, string> = Object.fromEntries(
  PRIVATE_FIELDS.map((name, index) => [
    name,
    index < 26
      ? (index + 10).toString(36)
      : index < 52
        ? (index - 16).toString(36).toUpperCase()
        : `_${index - 52}`,
  ]),
);

/** Writes each top-level function as an arrow, and puts it first, where a declaration would have been hoisted to. */
function toArrows(code: string): string {
  const { statements } = ts.createSourceFile("chunk.js", code, ts.ScriptTarget.Latest, true);
  const arrows: string[] = [];
  const rest: string[] = [];

  for (const node of statements) {
    const text = node.getFullText();
    if (
      ts.isFunctionDeclaration(node) &&
      !node.asteriskToken &&
      !/\b(this|arguments)\b|^\s*export /.test(text)
    ) {
      const parameters = node.parameters.map((each) => each.getText()).join(", ");
      arrows.push(
        `\nvar ${node.name?.text} = ${node.modifiers ? "async " : ""}(${parameters}) => ${node.body?.getText()};`,
      );
    } else {
      rest.push(text);
    }
  }
  return `${arrows.join("")}\n${rest.join("")}`;
}

/** Shortens a chunk's syntax. Names stay, so that a stack trace still reads well, and no function is inlined. */
export async function shorten(code: string): Promise<string> {
  const result = await minify(toArrows(code), {
    module: true,
    mangle: false,
    compress: { passes: 2, inline: false, reduce_funcs: false },
    format: { beautify: true, indent_level: 2, preserve_annotations: true },
  });
  return result.code ?? "";
}
