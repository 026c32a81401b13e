import { randomLcg } from "d3-random";
import { describe, expect, test } from "vitest";
import { articleMarkup } from "../../web/publish/article-markup.js";
import { parseArticle } from "../../web/publish/article-source.js";
import { withoutComments } from "../../web/publish/code-comments.js";
import { project } from "../support/cli.js";
import { contentsOf } from "../support/pages.js";

async function published(text) {
  const article = parseArticle("a.md", text);
  const { markup, title } = await articleMarkup(article, { image: async (src) => src });
  const all = [markup, title, article.code, JSON.stringify(article.frontMatter)].join("\n");
  return { ...article, markup, title, all };
}

const plain = (markup) =>
  markup
    .replace(/<[^>]*>/g, "")
    .replace(/\s+/g, " ")
    .trim();

describe("nothing of a comment is published", () => {
  test.each([
    ["One\n<!-- SECRET\n\nSECRET ${1}\n-->\nTwo", "One Two"],
    ["One <!-- SECRET\n\n```limpid\nSECRET\n```\n\n--> two", "One two"],
    ["- One <!-- SECRET\n- SECRET\n\nSECRET -->\n- Two", "One Two"],
    ["> One <!-- SECRET\n\nSECRET -->\n\nTwo", "One Two"],
    ["# One <!-- SECRET\nSECRET -->\nTwo", "One Two"],
    ["One\n\n    <!-- SECRET\n    SECRET -->\n\nTwo", "One Two"],
    ["| a |\n|---|\n<!-- | SECRET | -->\n| b <!-- | SECRET --> |", "a b"],
    ['[One](a.html "<!-- SECRET -->") ![<!-- SECRET -->](a.png)', "One"],
    ["One[^a]\n\n[^a]: Two <!-- SECRET\n\nSECRET -->", "One[1] Two ↩︎"],
    ["<!-- SECRET <!-- SECRET --> SECRET --> One", "One"],
    ["<!-- SECRET <!-- SECRET --> One <!-- SECRET --> two", "One two"],
    ["A 5` pole <!-- SECRET `a` SECRET --> fell", "A 5` pole fell"],
    ["One <!— SECRET —> two", "One two"],
    ["<!-- SECRET\n```\n-->\nOne <!-- SECRET -->", "One"],
    ["```<!-- SECRET -->\nOne\n```", "One"],
    ["---\n# SECRET\ntitle: One # SECRET\n# author: SECRET\n---\nTwo", "One Two"],
    ["---\ntitle: One <!-- SECRET -->\n<!-- SECRET\n---\nauthor: SECRET -->\n---\nTwo", "One Two"],
    ["<!-- SECRET -->\n\n---\ntitle: One\nnote: SECRET\n---\nTwo", "One Two"],
    ["---\n# SECRET\n---\nOne", "One"],
    ['---\ntitle: "One <!-- SECRET -->"\ndescription: |\n  Two <!-- SECRET -->\n...\n', "OneTwo"],
    ["```limpid\n-- SECRET\nlet a = 1; {- SECRET {- SECRET -} SECRET -}\n```\nOne", "One"],
  ])("%j", async (text, left) => {
    const { all, markup } = await published(text);
    expect(all).not.toContain("SECRET");
    expect(plain(markup).replaceAll(" ", "")).toBe(left.replaceAll(" ", ""));
  });

  test("wherever in the prose it starts, and whatever it holds", async () => {
    const random = randomLcg(12);
    const pick = (items) => items[Math.floor(random() * items.length)];
    const blocks = [
      "Some *words* here",
      "# A heading",
      "- a\n- b",
      "> a\n> b",
      "| a |\n|---|\n| b |",
    ];
    const inside = [...blocks, "${SECRET}", "```limpid\nSECRET\n```", "`", "```", "---", "\n", "}"];
    for (let trial = 0; trial < 300; trial++) {
      const text = Array.from({ length: 4 }, () => pick(blocks)).join("\n\n");
      const at = Math.floor(random() * text.length);
      const body = Array.from({ length: 5 }, () => pick(inside) + pick(["\n", "\n\n", " SECRET "]));
      const article = `${text.slice(0, at)}<!-- SECRET ${body.join("")} SECRET -->${text.slice(at)}\n\n\${7}`;
      const { all, code, sections } = await published(article);
      expect(all, article).not.toContain("SECRET");
      expect(sections.map(({ start, end }) => code.slice(start, end))).toEqual(["7"]);
      expect(sections[0].start).toBe(article.length - 2);
    }
  });

  test("from a program, its modules or an article, packed or not", async () => {
    const { output, read } = project({
      "lib.fld": "-- SECRET\nlet two = 2;",
      "a.fld": 'import "./lib.fld"; {- SECRET -}\n["a -- b", two] -- SECRET',
      "a.md": 'Text\n<!-- SECRET\n\n${error "ran"}\n-->\n${1 {- SECRET -}}',
    });
    for (const file of ["a.fld", "a.md"]) {
      await output(`build ${file} -o ${file}.html`);
      expect(contentsOf(read(`${file}.html`))).not.toContain("SECRET");
    }
    expect(contentsOf(read("a.fld.html"))).toContain('["a -- b", two]');
  });
});

test.each([
  ["`<!-- a -->` b", "<!-- a --> b"],
  ["`<!--` a `-->`", "<!-- a -->"],
  ["\\<!-- a", "<!-- a"],
  ["```html\n<!-- a -->\n```", "<!-- a -->"],
  ["    <p>\n    <!-- a -->", "<p> <!-- a -->"],
  ["```limpid show\n1 -- a\n```", "1 -- a"],
])("%j shows the marks as text", async (text, shown) => {
  const { markup } = await published(text);
  expect(plain(markup).replace(/&#(\d+);|&lt;|&gt;/g, decode)).toBe(shown);
});

const decode = (entity, code) =>
  code ? String.fromCharCode(code) : { "&lt;": "<", "&gt;": ">" }[entity];

test("a text in an expression may hold the marks", async () => {
  expect((await published('${"<!--"} a ${"-->"}')).sections).toHaveLength(2);
});

test("a comment that is never closed is refused, and one that ends early is warned of", async () => {
  await expect(published("One\n\nTwo <!-- SECRET")).rejects.toThrow(/^a\.md:3:5: .*never closed/);
  const { warnings } = await published("<!-- a --> b\nc -->");
  expect(warnings).toMatchObject([{ line: 2, column: 3 }]);
});

test("code keeps its lines and columns without its comments", () => {
  expect(withoutComments('a {- b\n"c -} "--\\"" -- d\r\ne')).toBe(
    'a     \n      "--\\""     \r\ne',
  );
});

describe("front matter", () => {
  const fields = (yaml) => parseArticle("a.md", `---\n${yaml}\n---\n`).frontMatter;

  test("is YAML", () => {
    const yaml = `title: 'Don''t' # no\ndescription: "A \\"b\\""\nauthor:\n  - Desk\n  - name: Lab\nlang: no\ndate: 1.10`;
    expect(fields(yaml)).toEqual({
      title: "Don't",
      description: 'A "b"',
      authors: ["Desk", "Lab"],
      lang: "no",
      date: "1.10",
    });
  });

  test.each([
    "Rain: a history",
    "[Draft] Rain",
    "[Draft]",
    "*Big* news",
    '"Wet" years',
    "'Tis wet",
    "@home",
    "&c",
    "!",
  ])("still takes the bare title %s of format version 1 whole", (title) =>
    expect(fields(`title: ${title}\ndate: May`)).toMatchObject({ title, date: "May" }),
  );

  test.each([
    ['---\ndate: May\ntitle: "open\n---\n', /^a\.md:3:\d+: .*not valid YAML/],
    ["---\ndate: May\nauthor: [a, b\n---\n", /^a\.md:3:\d+: .*not valid YAML/],
    ["---\ndate: May\ntitle:\n  a: b\n---\n", /^a\.md:3:1: .*title must be text/],
    ["---\ntitle: A\n\nText", /^a\.md:1:1: .*never closed/],
    ["---\ntitle: A <!-- b\n---\nc -->", /^a\.md:1:1: .*never closed/],
  ])("%j is refused at its line", (text, message) => {
    expect(() => parseArticle("a.md", text)).toThrow(message);
  });

  test("warns of a # that was likely meant, and of a language that is none", () => {
    const { warnings } = parseArticle("a.md", "---\ntitle: Issue #5\nlang: en US\n---\n");
    expect(warnings).toMatchObject([{ line: 2, column: 14 }, { line: 3 }]);
  });

  test("is not a rule followed by prose", async () => {
    expect((await published("---\n\nWords\n\n---\n")).markup).toMatch(/<hr>.*Words.*<hr>/s);
  });
});
