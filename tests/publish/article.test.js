import { describe, expect, test } from "vitest";
import { articleMarkup } from "../../web/publish/article-markup.js";
import { parseArticle } from "../../web/publish/article-source.js";

const fence = (code, words = "limpid") => `\`\`\`${words}\n${code}\n\`\`\`\n`;

function codeOf(text) {
  const { code, sections } = parseArticle("a.md", text);
  return sections.map(({ start, end }) => code.slice(start, end).trim().replace(/\s+/g, " "));
}

const render = (text) => articleMarkup(parseArticle("a.md", text), { image: async (src) => src });

describe("finding the code", () => {
  test.each([
    ["a ${x} b ${ y + 1 }", ["x", "y + 1"]],
    ["costs $${price}", ["price"]],
    ['${{ a: { b: "}" } }.a.b}', ['{ a: { b: "}" } }.a.b']],
    ["${a `div` b} and ${c `mod` d}", ["a `div` b", "c `mod` d"]],
    ["${a *\nb * c}", ["a * b * c"]],
    ["> ${a +\n> b}", ["a + b"]],
    ["\\${no} `${no}` `` ` ${no} `` ${yes}", ["yes"]],
    ["an odd ` then ${yes}", ["yes"]],
    ["    ${indented}\n\n" + fence("${shown}", "fld"), []],
    ["# ${a}\n\n- ${b}\n\n| h |\n|---|\n| ${[x | x <- xs]} |", ["a", "b", "[x | x <- xs]"]],
    ["😀 é ${a}\r\n\r\n" + fence("b").replaceAll("\n", "\r\n"), ["a", "b"]],
    ["> ```limpid\n> a +\n>   b\n> ```", ["a + b"]],
    ["- item\n\n  ~~~limpid\n  a\n  ~~~", ["a"]],
    ["````md\n" + fence("no") + "````", []],
    ["```limpid\nunclosed", ["unclosed"]],
    ["a <!-- ${no} --> ${yes}\n\n<!--\n\n" + fence("no") + "\n-->", ["yes"]],
    ["<!-- note --> then ${yes}", ["yes"]],
    ["[^n]: ${first}\n\nText[^n] ${second}", ["first", "second"]],
    ["---\ntitle: ${no}\n---\n${yes}", ["yes"]],
  ])("%j", (text, code) => {
    expect(codeOf(text)).toEqual(code);
  });

  test("keeps each line and column, and none of the author's comments", () => {
    const text = "Intro\n\n<!-- secret -->\n\nSo <!-- secret --> ${x}.\n";
    const { code } = parseArticle("a.md", text);
    expect(code.split("\n").map((line) => line.trimEnd())).toEqual([
      "",
      "",
      "",
      "",
      "So                 ${x}.",
      "",
    ]);
  });

  test.each([
    ["One\n\nand ${x + 1\n\n}", "a.md:3:5", "never closed"],
    [`Text\n\n${fence("1", "limpid hide")}`, "a.md:3:11", 'not "hide"'],
    ["\n[a](https://example.org/${x})", "a.md:2:27", "not in an address"],
  ])("%j is refused at its place", async (text, place, cause) => {
    const error = await (async () => render(text))().catch((thrown) => thrown);
    expect(error.message).toContain(place);
    expect(error.summary).toContain(cause);
  });
});

describe("the prose", () => {
  test("has slots where the expressions were, inside any emphasis or cell", async () => {
    const { markup } = await render("**${a * b * c}%**\n\n| h |\n|---|\n| ${[x | x <- xs]} |");
    expect(markup).toContain('<strong><limpid-slot section="0" inline>…</limpid-slot>%</strong>');
    expect(markup).toContain('<td><limpid-slot section="1" inline>…</limpid-slot></td>');
  });

  test("shows a block's code only when asked", async () => {
    const { markup } = await render(
      fence("let quiet = 1;") + fence("let loud = 1 < 2;", "limpid show"),
    );
    expect(markup).not.toContain("quiet");
    expect(markup).toContain("let loud = 1 &#60; 2;");
  });

  test("leaves HTML as text, and drops comments and script links", async () => {
    const { markup } = await render(
      "<script>go()</script> <b>a</b> <!-- aside --> [b](javascript:go())",
    );
    expect(markup).not.toMatch(/<script|<b>|aside|href/);
    expect(markup).toContain("&#60;b&#62;a");
  });

  test("takes its title from the front matter, or else from the first heading", async () => {
    expect((await render("# Rain *and* shine\n\n# Later")).title).toBe("Rain and shine");
    const { title, markup } = await render(
      '---\ntitle: "A: B"\nauthor: <Us>\ndescription: One\n  two\n---\nText',
    );
    expect(title).toBe("A: B");
    expect(markup).toMatch(/<header><h1>A: B<\/h1>.*>One two<.*>&#60;Us&#62;</s);
  });

  test("gives headings distinct anchors", async () => {
    expect((await render("## Año 1\n\n## Año 1")).markup).toMatch(/id="año-1".*id="año-1-2"/s);
  });
});
