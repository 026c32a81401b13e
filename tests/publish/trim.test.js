import { gunzipSync } from "node:zlib";
import { randomLcg } from "d3-random";
import { describe, expect, test } from "vitest";
import { nodeEngine } from "../../web/engine/disk.js";
import { toJson } from "../../web/engine/packed.js";
import { buildPage } from "../../web/publish/build.js";
import { prove } from "../../web/publish/trim/prove.js";
import { watchErrors } from "../support/browser.js";
import { project } from "../support/cli.js";
import { useChromium } from "../support/figures.js";

const newPage = useChromium();

const staff = `Pay list, SECRET-title
name,team,pay,born
SECRET-ann,north,100,1971
SECRET-bo,south,98765.25,1972
SECRET-cy,north,300,1973
`;
const declared = 'dataset staff = "staff.csv";\n';
const north = `${declared}sum [r.pay | r <- staff, r.team == "north"]`;

const carriedBy = (html) =>
  Array.from(
    html.matchAll(/data-name="([^"]*)" data-encoding="gzip-base64">([^<]*)/g),
    (match) => ({
      file: match[1],
      content: gunzipSync(Buffer.from(match[2], "base64")),
    }),
  );

/** Whether a text or a number is in a page, as text or as the bytes of a double, packed or not. */
function holds(html, marker) {
  const forms = [Buffer.from(String(marker)), Buffer.from(String(marker), "utf16le")];
  if (typeof marker === "number") forms.push(Buffer.from(new Float64Array([marker]).buffer));
  const parts = [Buffer.from(html), ...carriedBy(html).map(({ content }) => content)];
  return parts.some((part) => forms.some((form) => part.includes(form)));
}

async function built(files, options = { trim: true }) {
  const file = project(files).at(Object.keys(files)[0]);
  return buildPage(file, { scriptUrl: "limpid.js", ...options });
}

test("a trimmed page works, keeps its line numbers, and says what it lacks", async () => {
  const { output, read, url } = project({ "a.fld": north, "staff.csv": staff });
  const said = await output("build a.fld -o a.html --trim --show-data");
  expect(said).toMatch(/staff: staff\.csv, 5 of 12 cells.*Left out: name, born\./s);
  expect(["SECRET", 98765.25].filter((marker) => holds(read("a.html"), marker))).toEqual([]);

  const page = await newPage();
  const errors = watchErrors(page);
  await page.goto(url("a.html"));
  const figure = page.locator('limpid-figure[state="ready"]');
  await figure.locator('[data-path=""]').hover();
  await figure.locator('[data-path="/staff/2/pay"][data-hover="linked"]').waitFor();
  const row = figure.getByRole("row").filter({ has: page.locator('[data-path="/staff/2/pay"]') });
  expect(await row.innerText()).toMatch(/^5\s+north\s+300$/);
  await figure
    .getByText(/withheld/i)
    .first()
    .waitFor();
  expect(await figure.getAttribute("no-edit")).toBe("");
  expect(errors).toEqual([]);
});

test("an untrimmed build names the columns that it never reads, and not those that steer", async () => {
  const { output, read } = project({ "a.fld": north, "staff.csv": staff });
  expect(await output("build a.fld -o a.html")).toContain("Published, but never read: name, born.");
  expect(["SECRET", 98765.25].every((marker) => holds(read("a.html"), marker))).toBe(true);
});

test("a marker in a cell without influence is nowhere in the page", async () => {
  const random = randomLcg(14);
  const below = (n) => Math.floor(random() * n);
  // Each program with the cells that it can do without.
  const programs = [
    ['sum [r.v | r <- t, r.k == "a"]', (row) => row.k !== "a"],
    [
      '[{ who: r.note, v: r.v } | r <- t, r.k /= "a"] |> map (fun r -> r.v)',
      (row) => row.k === "a",
    ],
    ["[r.v | r <- take 2 t]", (_, i) => i >= 2],
    ["[length g.rows | g <- groupBy (fun r -> r.k) t]", () => true],
    ['[{ ...r, w: r.v * 2 }.w | r <- t, r.k > "a"]', (row) => row.k === "a"],
    ['length (keys (head t)) + sum [r.v | r <- t, r.k == "b"]', (row) => row.k !== "b"],
  ];
  const forms = {
    "t.csv": (rows) =>
      `# MARK-head\nnote,k,v\n${rows.map((r) => `${r.note},${r.k},${r.v}\n`).join("")}`,
    "t.json": (rows) => JSON.stringify({ about: "MARK-head", rows }),
  };
  for (let trial = 0; trial < 24; trial++) {
    const [code, isSpare] = programs[trial % programs.length];
    const [file, write] = Object.entries(forms)[below(2)];
    const rows = Array.from({ length: 4 + below(8) }, (_, i) => ({
      note: `MARK-${i}`,
      k: "abc"[below(3)],
      v: 7_000_000 + i * 1000 + below(999) + 0.125,
    }));
    const { content } = await built({
      "a.fld": `dataset all = "${file}";\nlet t = all${file === "t.json" ? ".rows" : ""} in ${code}`,
      [file]: write(rows),
    });
    expect(holds(content, "MARK"), code).toBe(false);
    const withheld = rows.map(({ v }) => !holds(content, v));
    expect(withheld, code).toEqual(rows.map(isSpare));
  }
});

test("nested data and two datasets of one file are trimmed too", async () => {
  const { content } = await built({
    "a.fld": `dataset n = "n.json" { shape: "value" }; dataset a = "staff.csv"; dataset b = "staff.csv";
      (n.open.total, head n.list, (head a).pay, (last b).born)`,
    "n.json": '{ "open": { "total": 5, "by": "SECRET" }, "list": [1, "SECRET"], "SECRET": {} }',
    "staff.csv": staff,
  });
  expect(holds(content, "SECRET")).toBe(false);
  expect(content).toContain("Some values of n were left out");
  expect(carriedBy(content).map(({ file }) => file)).toEqual([
    "a.fld",
    "n.json",
    "a/staff.csv",
    "b/staff.csv",
  ]);
});

describe("with controls", () => {
  const chosen = (control) =>
    `${declared}control team = ${control};\nsum [r.pay | r <- staff, r.team == team]`;

  test("it keeps what any setting needs", async () => {
    const source = chosen('Choice { label: "Team", options: ["north", "south"] }');
    const { content } = await built({
      "a.fld": source,
      "staff.csv": `${staff}SECRET,west,55555.5,1\n`,
    });
    expect(["SECRET", 55555.5].filter((marker) => holds(content, marker))).toEqual([]);
    const session = await (
      await nodeEngine()
    ).open({
      source,
      data: { staff: carriedBy(content).at(-1) },
      controls: { team: "south" },
    });
    expect(toJson(session.result)).toBe(98765.25);
    await session.dispose();
  });

  test.each([
    [
      chosen('Slider { label: "T", min: 0, max: 1, step: 0.0001 }').replace("r.team", "r.pay"),
      /more than 5,000 settings \(team has 10,001\)/,
    ],
    [
      `${declared}control n = Slider { label: "N", min: 0, max: 3, step: 1, value: 0 };\n(nth n staff).pay`,
      /with n = 3, the program stops/,
    ],
  ])("it refuses, and says why", async (source, reason) => {
    await expect(built({ "a.fld": source, "staff.csv": staff })).rejects.toThrow(reason);
  });
});

describe("the proof", () => {
  test("refuses a program that stops on a withheld cell", async () => {
    const source = `${declared}head [if r.pay == Missing then error "no pay" else r.pay | r <- staff]`;
    await expect(built({ "a.fld": source, "staff.csv": staff })).rejects.toThrow(
      /Cannot trim.*no pay/s,
    );
  });

  test.each([
    ["a + b", "a + b + 1", "result is different"],
    ["(a, b)", "(b, a)", "links are different"],
    ["0 / 0", "Missing", "result is different"],
  ])("tells %s from %s", async (one, other, message) => {
    const engine = await nodeEngine();
    const open = (source) => engine.open({ source, data: { a: 1, b: 1 } });
    const sessions = [await open(one), await open(other)];
    await expect(prove(...sessions, Uint32Array.of(0, 1), [{}])).rejects.toThrow(message);
    await Promise.all(sessions.map((session) => session.dispose()));
  });
});
