import { type Addons, loadAddon } from "../addons/registry.js";
import { sharedEngine } from "../engine/shared.js";
import type { Diagnostic, Hooks, Progress, Request, Session } from "../engine/types.js";
import type { Locale } from "../locale/locale.js";
import { diagnosticOf } from "./errors.js";
import { Files, textOf } from "./files.js";
import { langOf, loadLanguage } from "./language.js";
import { requestOf, withAttributes } from "./markup.js";

/** A program given from JavaScript, in place of `src` and the children. */
export interface Given {
  request: Request;
  load?: Hooks["load"];
}

export interface Evaluation {
  session: Session;
  locale: Locale;
  /** For a figure with the `link` attribute. */
  Link?: Addons["link"]["Link"];
  /** Of add-ons and words that did not load, as opposed to the session's own. */
  warnings: Diagnostic[];
  file?: string;
  article: boolean;
  /** Whether running it again, as explanations and influence do, would go unnoticed. */
  quick: boolean;
}

interface EvaluationHooks {
  init: RequestInit & { signal: AbortSignal };
  onLocale: (locale: Locale) => void;
  onProgress: (progress: Progress) => void;
}

const quickInputs = 100_000;
const quickSeconds = 2;

/** The engine starts up while the files and the words are still arriving. */
export async function evaluateFigure(
  figure: Element,
  given: Given | undefined,
  hooks: EvaluationHooks,
): Promise<Evaluation> {
  const { signal } = hooks.init;
  const files = new Files(figure, hooks.init, given?.load);
  if (!given) files.unpackEarly();
  const words = figure.getAttribute("words");
  const read = async (file: string) => textOf((await files.open(file)).content);
  const arriving = Promise.all([sharedEngine(), given?.request ?? requestOf(figure, files)]);
  // Its failure is reported below, once there is a language to report it in.
  arriving.catch(() => undefined);
  const linking = figure.hasAttribute("link") ? loadAddon("link").catch(diagnosticOf) : undefined;
  const lang = given?.request.lang ?? langOf(figure);
  const { locale, warnings } = await loadLanguage(lang, words ? { file: words, read } : undefined);
  signal.throwIfAborted();
  hooks.onLocale(locale);
  const [engine, request] = await arriving;
  const link = await linking;
  if (link && !("Link" in link)) warnings.push(link);
  const Link = link && "Link" in link ? link.Link : undefined;

  const ticks: number[] = [];
  const session = await engine.open(withAttributes(figure, request, locale.tag), {
    signal,
    load: (path) => files.load(path),
    onProgress(progress) {
      hooks.onProgress(progress);
      if (progress.stage === "evaluating") ticks.push(progress.seconds);
    },
  });
  const inputs = session.datasets.at(-1)?.end ?? 0;
  // Fetching is left out, since a second run does none.
  const seconds = (ticks.at(-1) ?? 0) - (ticks[0] ?? 0);
  const quick = inputs <= quickInputs && seconds < quickSeconds;
  const article = request.sections !== undefined;
  return { session, locale, Link, warnings, file: request.file, article, quick };
}
