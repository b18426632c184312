import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import Slugger from "github-slugger";
import { marked } from "marked";

/** Every token of a Markdown file, the nested ones included. */
function tokensOf(file) {
  const tokens = [];
  marked.walkTokens(marked.lexer(readFileSync(file, "utf8")), (token) => void tokens.push(token));
  return tokens;
}

const textOf = ({ type, tokens, text }) => (type === "html" ? "" : (tokens?.map(textOf).join("") ?? text));

/** The anchors that GitHub gives a page: one for each heading, and those written as HTML. */
function anchorsOf(file) {
  const slugger = new Slugger();

  return tokensOf(file).flatMap((token) => {
    if (token.type === "heading") return slugger.slug(textOf(token));
    if (token.type !== "html") return [];
    return [...token.text.matchAll(/\s(?:id|name)="([^"]+)"/g)].map(([, anchor]) => anchor);
  });
}

/** The relative links of a page that lead to no file, or to no anchor of a Markdown file. Nothing is fetched. */
export function brokenLinks(root, page) {
  function leadsSomewhere(href) {
    const [path, anchor] = href.split("#").map(decodeURIComponent);
    const file = path ? join(root, path.startsWith("/") ? "" : dirname(page), path) : join(root, page);
    return existsSync(file) && (!anchor || !file.endsWith(".md") || anchorsOf(file).includes(anchor));
  }

  return tokensOf(join(root, page))
    .filter(({ type, href }) => ["link", "image"].includes(type) && !/^([a-z][a-z\d+.-]*:|\/\/)/i.test(href))
    .filter(({ href }) => !leadsSomewhere(href))
    .map(({ href }) => `${page}: ${href}`);
}
