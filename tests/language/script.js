/** Runs a script of the kind that README.md describes, through the WebAssembly. */
import { evaluate } from "../../dist/index.js";

const settings = (script, word) =>
  [...script.matchAll(new RegExp(`^-- ${word} (\\w+): (.*)`, "gm"))].map((found) => found.slice(1));

const expectation = /^-- expect (\w+)(.*?):.*(?:\n-- {3}.*)*/gm;

function run(script, file, load) {
  const source = script.replace(/\{-(\d+) times:(.*?)-\}/g, (_, count, text) => text.repeat(count));
  const data = settings(script, "given").map(([name, content]) => [
    name,
    { file: `${name}.json`, content },
  ]);
  const limits = settings(script, "limit").map(([name, limit]) => [name, Number(limit)]);
  return evaluate(source, {
    file,
    load,
    data: Object.fromEntries(data),
    limits: Object.fromEntries(limits),
  });
}

const block = (text) => `\n${text}`.replaceAll("\n", "\n--   ").replace(/^\n-- {3}$/, "");

async function answer(figure, question, words) {
  if (figure instanceof Error) return block(figure.message);
  if (question === "error") return " none";
  if (question === "value") return ` ${JSON.stringify(await figure.value())}`;
  if (question === "warnings") return block(figure.warnings.map((w) => w.message).join("\n"));
  const paths = words.filter((word) => word.startsWith("/"));
  const structure = words.includes("structure");
  const found = await figure[question](paths.length > 0 ? paths : [""], { structure });
  return found.map((path) => ` ${path || '""'}`).join("") || " nothing";
}

/** The script with the engine's answer in place of each expectation, which should be no change. */
export async function answered(script, file, load) {
  const expectations = [...script.matchAll(expectation)];
  if (expectations.length === 0) throw new Error(`${file} expects nothing`);
  const figure = await run(script, file, load).catch((error) => {
    if (error.name !== "LimpidError") throw error;
    return error;
  });
  const answers = [];
  for (const [, question, words] of expectations) {
    answers.push(
      `-- expect ${question}${words}:${await answer(figure, question, words.split(" "))}`,
    );
  }
  await figure.dispose?.();
  return script.replace(expectation, () => answers.shift());
}
