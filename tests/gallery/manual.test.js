import { expect, test } from "vitest";
import { docPages } from "../../web/gallery/doc-pages.js";

const pages = new Map(
  docPages(
    new Map([
      [
        "README.md",
        "# Limpid\n\n![A chart](docs/images/a.png) [CLI](docs/cli.md#exit-codes) [C++](core/figure.h)",
      ],
      [
        "docs/cli.md",
        "# The `limpid` command\n\n## Exit codes\n\n[Start](../README.md) <b>bold</b>",
      ],
    ]),
    ["docs/images/a.png"],
  ),
);

test("links between the project's files lead to their pages", () => {
  expect(pages.get("docs/overview.html")).toContain('<img src="images/a.png" alt="A chart">');
  expect(pages.get("docs/overview.html")).toContain('<a href="cli.html#exit-codes">CLI</a>');
  expect(pages.get("docs/cli.html")).toContain('<h2 id="exit-codes">');
  expect(pages.get("docs/cli.html")).toContain('<a href="overview.html">Start</a>');
});

test("a link to a file that the site lacks keeps its words and leads nowhere", () => {
  expect(pages.get("docs/overview.html")).toContain("<a>C++</a>");
});

test("markup in a page stays text", () => {
  expect(pages.get("docs/cli.html")).not.toContain("<b>");
});
