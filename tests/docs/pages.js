import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import GithubSlugger from "github-slugger";
import { marked } from "marked";

export const root = fileURLToPath(new URL("../..", import.meta.url));

/** The paths, from the root, of every Markdown file but the changesets and changelogs. */
export function findPages(folder = ".") {
  return readdirSync(join(root, folder), { withFileTypes: true }).flatMap((entry) => {
    const path = join(folder, entry.name);
    if (/^(node_modules|dist|CHANGELOG\.md|\..*)$/.test(entry.name)) return [];
    if (entry.isDirectory()) return findPages(path);
    return entry.name.endsWith(".md") ? [path] : [];
  });
}

function plainText(token) {
  if (token.type === "html") return "";
  return token.tokens ? token.tokens.map(plainText).join("") : token.text;
}

function attributes(html, names) {
  return [...html.matchAll(new RegExp(`\\s(?:${names})="([^"]*)"`, "g"))].map((match) => match[1]);
}

/** A page's fenced blocks in order, the targets of its links and images, and the anchors that GitHub gives it. */
export function readMarkdown(text) {
  const page = { blocks: [], links: [], anchors: new Set() };
  const slugger = new GithubSlugger();
  let heading = "the top";
  void marked.walkTokens(marked.lexer(text), (token) => {
    if (token.type === "heading") {
      heading = plainText(token);
      page.anchors.add(slugger.slug(heading));
    } else if (token.type === "code") {
      page.blocks.push({ info: (token.lang ?? "").split(/\s+/), text: token.text, heading });
    } else if (token.type === "link" || token.type === "image") {
      page.links.push(token.href);
    } else if (token.type === "html") {
      page.links.push(...attributes(token.text, "href|src"));
      for (const anchor of attributes(token.text, "id|name")) page.anchors.add(anchor);
    }
  });
  return page;
}

export function readPage(path) {
  return readMarkdown(readFileSync(join(root, path), "utf8"));
}

/** The relative links of the page at `path` that lead to no file, or to no anchor in it. */
export function brokenLinks(path, { links, anchors }) {
  return links.filter((link) => {
    if (/^[a-z][a-z+]*:/i.test(link)) return false;
    const [file, anchor] = link.split("#").map(decodeURIComponent);
    if (file === "") return !anchors.has(anchor);
    const target = file.startsWith("/") ? join(".", file) : join(path, "..", file);
    if (target.startsWith("..") || !existsSync(join(root, target))) return true;
    return anchor !== undefined && target.endsWith(".md") && !readPage(target).anchors.has(anchor);
  });
}
