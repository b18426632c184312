// Savings that a user's bundler does not make. The build makes them, so that the source can stay plain.
import * as terser from "terser";
import ts from "typescript";
import uglify from "uglify-js";

type Edit = [node: ts.Node, text: string];

const parse = (code: string) => ts.createSourceFile("chunk.js", code, ts.ScriptTarget.Latest, true);

function nodesOf(root: ts.Node, found: ts.Node[] = []): ts.Node[] {
  found.push(root);
  root.forEachChild((child) => void nodesOf(child, found));
  return found;
}

/** The nodes must not overlap. */
function apply(code: string, edits: Edit[]): string {
  return edits
    .sort(([a], [b]) => b.pos - a.pos)
    .reduce((text, [node, changed]) => text.slice(0, node.getStart()) + changed + text.slice(node.end), code);
}

function canBeArrow(node: ts.Node): node is ts.FunctionDeclaration {
  return (
    ts.isFunctionDeclaration(node) &&
    !node.asteriskToken &&
    !/\b(this|arguments)\b|^export /.test(node.getText())
  );
}

function asArrow({ name, modifiers, parameters, body }: ts.FunctionDeclaration): string {
  const list = parameters.map((each) => each.getText()).join(", ");
  return `${name?.text} = ${modifiers ? "async " : ""}(${list}) => ${body?.getText()};`;
}

const isNamed = (name: string | undefined) => (node: ts.Node) => ts.isIdentifier(node) && node.text === name;

/** Writes each inner function as an arrow, unless its block names it before declaring it, and so needs it hoisted. */
function innerArrows(code: string): string {
  const isMovable = (node: ts.Node): node is ts.FunctionDeclaration =>
    canBeArrow(node) &&
    ts.isBlock(node.parent) &&
    nodesOf(node.parent).find(isNamed(node.name?.text)) === node.name;
  const innermost = nodesOf(parse(code))
    .filter(isMovable)
    .filter((node) => !nodesOf(node).slice(1).some(isMovable));

  const edits = innermost.map((node): Edit => [node, `const ${asArrow(node)}`]);
  return edits.length ? innerArrows(apply(code, edits)) : code;
}

const declarationIn = (node: ts.Node) =>
  ts.isVariableStatement(node) && node.declarationList.declarations.length === 1
    ? node.declarationList.declarations[0]
    : undefined;

/** Whether a value may as well be made anew where it is used: a pattern with no state, or a table that is a constant. */
function canMove(name: string, value: ts.Expression, use: ts.Node): boolean {
  if (ts.isRegularExpressionLiteral(value))
    return (
      ts.isCallExpression(use.parent) ||
      (ts.isPropertyAccessExpression(use.parent) && !/[gy]\w*$/.test(value.text))
    );

  const entries = ts.isArrayLiteralExpression(value)
    ? [...value.elements]
    : ts.isObjectLiteralExpression(value) &&
      value.properties.map((each) => (ts.isPropertyAssignment(each) ? each.initializer : each));
  const isTable = entries && entries.length > 0 && entries.every((each) => ts.isLiteralExpression(each));
  return (
    isTable &&
    /^[A-Z_\d]+$/.test(name) &&
    !ts.isExportSpecifier(use.parent) &&
    !/^exports\./.test(use.parent.getText())
  );
}

/** Moves a top-level constant to the one place that uses it. */
function inlineConstants(code: string): string {
  const file = parse(code);
  const nodes = nodesOf(file);

  return apply(
    code,
    file.statements.flatMap((statement): Edit[] => {
      const { name, initializer } = declarationIn(statement) ?? {};
      if (!name || !initializer) return [];

      const [use, ...others] = nodes.filter(isNamed(name.getText())).filter((node) => node !== name);
      if (!use || others.length || !canMove(name.getText(), initializer, use)) return [];
      return [
        [statement, ""],
        [use, `(${initializer.getText()})`],
      ];
    }),
  );
}

/** Puts imports and literals first, where the minifier can inline them, and then all top-level functions, as arrows. */
function hoist(code: string): string {
  const groups: [literals: string[], arrows: string[], rest: string[]] = [[], [], []];

  for (const node of parse(code).statements) {
    const value = declarationIn(node)?.initializer;
    // A bundle then has the chunks in the order of their packages, where like code is closest.
    if (ts.isImportDeclaration(node)) groups[0].unshift(node.getText());
    else if (value && ts.isLiteralExpression(value)) groups[0].push(node.getText());
    else if (value && ts.isArrowFunction(value)) groups[1].push(node.getText());
    else if (canBeArrow(node)) groups[1].push(`var ${asArrow(node)}`);
    else groups[2].push(node.getFullText());
  }
  return groups.flat().join("\n");
}

/** These constructors do the same without `new`. */
const withoutNew = (code: string) => code.replace(/\bnew (?=((Type|Range|Syntax)?Error|RegExp)\()/g, "");

/**
 * Shortens a chunk's syntax, with two minifiers that each find what the other does not. Names stay, so that a stack
 * trace still reads well. What is switched off here would make the text shorter, but larger once it is compressed.
 */
export function shorten(code: string): string {
  const first = terser.minify_sync(withoutNew(hoist(inlineConstants(innerArrows(code)))), {
    module: true,
    mangle: false,
    compress: { passes: 2, inline: 1, reduce_funcs: false, join_vars: false },
    format: { preserve_annotations: true },
  });
  const second = uglify.minify(first.code ?? "", {
    module: true,
    mangle: false,
    compress: {
      passes: 2,
      reduce_funcs: false,
      varify: false,
      functions: false,
      merge_vars: false,
      arrows: false,
      evaluate: false,
      // This would write `${value}` as "" + value, which asks an object for its `valueOf`.
      templates: false,
    },
    output: { beautify: true, indent_level: 2, annotations: true },
  });

  if (second.error) throw second.error;
  return second.code;
}
