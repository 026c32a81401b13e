/** Wires the playground's page (web/gallery/playground-page.ts) to its workspace. */
import { html } from "../element/dom.js";
import type { LimpidFigure } from "../element/index.js";
import { sharedEngine } from "../embed.js";
import { save, standalonePage } from "./download.js";
import { type Draft, loadDraft } from "./drafts.js";
import { declare, fetchExample, readFile, startFrom } from "./intake.js";
import { type Actions, Notice } from "./notice.js";
import { mentions, withFiles, withoutUnusedFiles } from "./project.js";
import { fromFragment, toFragment } from "./share.js";
import { Workspace } from "./workspace.js";

const firstExample = "moving-average";
/** Mail and chat programs are apt to cut links that are longer. */
const comfortableLink = 8000;

const part = (id: string): HTMLElement => document.getElementById(id) as HTMLElement;
const menu = part("open") as HTMLSelectElement;
const chooser = part("chooser") as HTMLInputElement;
const notice = new Notice(part("notice"));
const workspace = new Workspace(
  {
    editor: part("editor"),
    files: part("files"),
    status: part("status"),
    figure: part("figure") as LimpidFigure,
  },
  sharedEngine,
  notice,
);

/** Opens something else, and offers the way back if that puts the author's work aside. */
function replaceDraft(draft: Draft, message?: string, actions?: Actions): void {
  const before = workspace.draft;
  notice.clear();
  workspace.open(draft);
  part("previous").toggleAttribute("disabled", !workspace.previous);
  if (before.edited) {
    const undo = { "Back to my draft": () => replaceDraft(before) };
    notice.show(message ?? "Your draft is put aside.", { ...actions, ...undo });
  } else if (message) {
    notice.show(message, actions);
  }
}

async function openExample(name: string): Promise<void> {
  replaceDraft({ ...(await fetchExample(name)), edited: false });
}

/** Opens what the address names, then forgets it, so that a reload brings back the draft. */
async function openAddress(): Promise<void> {
  const fragment = location.hash.slice(1);
  const example = /^example=([\w-]+)$/.exec(fragment)?.[1];
  const shared = await fromFragment(fragment);
  if (shared) replaceDraft({ ...shared, edited: false });
  else if (example) await openExample(example);
  else return;
  history.replaceState(null, "", location.pathname + location.search);
}

async function receive(chosen: File[]): Promise<void> {
  const files = await Promise.all(chosen.map(readFile));
  const before = workspace.draft;
  const isNew = ({ name }: { name: string }): boolean => !mentions(before.source, name);
  const [first, ...others] = files.filter(isNew);
  const program = files.find((file) => file.name.endsWith(".fld") && isNew(file));
  if (program) {
    const source = new TextDecoder().decode(program.bytes);
    const data = files.filter((file) => file !== program);
    const project = withoutUnusedFiles({ source, files: withFiles(before.files, data) });
    replaceDraft({ source, files: withFiles(project.files, data), edited: true });
  } else if (first) {
    const engine = await sharedEngine();
    const starter = await startFrom(engine, [first, ...others]);
    const { text } = await declare(engine, starter.files, before.source);
    const joined = {
      source: text + before.source,
      files: withFiles(before.files, files),
      edited: true,
    };
    replaceDraft({ ...starter, edited: false }, `Here is a first chart of ${first.name}.`, {
      "Add it to the last program instead": () => replaceDraft(joined, `Added ${first.name}.`),
    });
  } else if (files.length > 0) {
    workspace.setFiles(withFiles(before.files, files));
    const names = files.map(({ name }) => name).join(", ");
    notice.show(`The program now reads your ${names}.`, {
      Undo: () => workspace.setFiles(before.files),
    });
  }
}

async function share(): Promise<void> {
  const fragment = await toFragment(withoutUnusedFiles(workspace.draft));
  const link = new URL(`#${fragment}`, location.href).href;
  // The clipboard is absent on a plain http page, and may refuse anywhere.
  const copy = async (): Promise<void> => navigator.clipboard.writeText(link);
  const words = [
    await copy().then(
      () => "Link copied.",
      () => "Copy this link.",
    ),
    "It holds the program and all of its data.",
    link.length > comfortableLink ? "It is long, so some apps may cut it short." : "",
  ];
  const field = html("input", { readonly: true, value: link, "aria-label": "Link to this chart" });
  notice.show(html("span", {}, words.join(" "), field));
  field.focus();
  field.select();
}

async function download(): Promise<void> {
  save("chart.html", await standalonePage(await sharedEngine(), workspace.draft), "text/html");
  notice.show(
    "chart.html works offline. It holds the whole of each dataset, unused rows included.",
  );
}

async function start(): Promise<void> {
  const [draft, previous] = await Promise.all([loadDraft("current"), loadDraft("previous")]).catch(
    () => [],
  );
  workspace.previous = previous;
  if (draft) replaceDraft(draft);
  try {
    await openAddress();
  } finally {
    if (!draft && !workspace.draft.source) await openExample(firstExample);
  }
}

menu.addEventListener("change", () => {
  const { value } = menu;
  menu.value = "";
  if (value === ":previous" && workspace.previous) replaceDraft(workspace.previous);
  else notice.attempt(() => openExample(value));
});
part("choose").addEventListener("click", () => chooser.click());
chooser.addEventListener("change", () => {
  const files = [...(chooser.files ?? [])];
  chooser.value = "";
  notice.attempt(() => receive(files));
});
part("share").addEventListener("click", () => notice.attempt(share));
part("download").addEventListener("click", () => notice.attempt(download));
addEventListener("hashchange", () => notice.attempt(openAddress));

for (const type of ["dragover", "dragleave", "drop"] as const) {
  addEventListener(type, (event) => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    document.body.classList.toggle("dropping", type === "dragover");
    const files = [...event.dataTransfer.files];
    if (type === "drop") notice.attempt(() => receive(files));
  });
}

notice.attempt(start);
