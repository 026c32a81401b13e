/** Wires the playground's page (web/gallery/playground-page.ts) to its workspace. */
import { html } from "../element/dom.js";
import { sharedEngine } from "../embed.js";
import { isSpec } from "../vega-lite/detect.js";
import { loadDraft } from "./drafts.js";
import { downloadPage, shareLink } from "./export.js";
import { fetchExample } from "./intake.js";
import { Notice } from "./notice.js";
import { receive } from "./receive.js";
import { fromFragment } from "./share.js";
import { Workspace } from "./workspace.js";

const firstExample = "moving-average";

const part = (id: string): HTMLElement => document.getElementById(id) as HTMLElement;
const menu = part("open") as HTMLSelectElement;
const chooser = part("chooser") as HTMLInputElement;
// With `keep-last` it waits for its first program, instead of reporting that it has none.
const figure = part("result").appendChild(
  html("limpid-figure", { "show-data": true, "keep-last": true, loading: "eager" }),
);
const notice = new Notice(part("notice"));
const workspace = new Workspace(
  {
    editor: part("editor"),
    files: part("files"),
    status: part("status"),
    shelf: part("shelf"),
    figure,
  },
  sharedEngine,
  notice,
);

let opening = Promise.resolve();

/** Opens things in the order asked for, so that a slow example cannot bury a dropped file. */
function inTurn(task: () => Promise<void>): void {
  opening = opening.then(task).catch(notice.fail);
}

async function openExample(name: string): Promise<void> {
  workspace.open({ ...(await fetchExample(name)), edited: false });
}

/** Opens what the address names, then forgets it, so that a reload brings back the draft. */
async function openAddress(): Promise<void> {
  const fragment = location.hash.slice(1);
  const example = /^example=([\w-]+)$/.exec(fragment)?.[1];
  const shared = await fromFragment(fragment);
  if (shared) workspace.open({ ...shared, edited: false });
  else if (example) await openExample(example);
  else return;
  history.replaceState(null, "", location.pathname + location.search);
}

function openFiles(list: Iterable<File> | null): void {
  const files = [...(list ?? [])];
  inTurn(async () => receive(files, workspace, await sharedEngine(), notice));
}

async function start(): Promise<void> {
  const draft = await loadDraft().catch(() => undefined);
  if (draft) workspace.open(draft);
  try {
    await openAddress();
  } finally {
    if (!draft && !workspace.draft.source) await openExample(firstExample);
  }
}

menu.addEventListener("change", () => {
  const { value } = menu;
  menu.value = "";
  const shelved = workspace.shelf.find(value);
  if (shelved) workspace.restore(shelved);
  else inTurn(() => openExample(value));
});
part("choose").addEventListener("click", () => chooser.click());
chooser.addEventListener("change", () => {
  openFiles(chooser.files);
  chooser.value = "";
});
part("share").addEventListener("click", () => {
  shareLink(workspace.draft, notice).catch(notice.fail);
});
part("download").addEventListener("click", () => {
  sharedEngine()
    .then((engine) => downloadPage(engine, workspace.draft, notice))
    .catch(notice.fail);
});
addEventListener("hashchange", () => inTurn(openAddress));

for (const type of ["dragover", "dragleave", "drop"] as const) {
  addEventListener(type, (event) => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    document.body.classList.toggle("dropping", type === "dragover");
    if (type === "drop") openFiles(event.dataTransfer.files);
  });
}

// Before the editor, which would take a spec for a program's text.
addEventListener(
  "paste",
  (event) => {
    const text = event.clipboardData?.getData("text/plain") ?? "";
    if (!isSpec("pasted.json", text)) return;
    event.preventDefault();
    event.stopPropagation();
    openFiles([new File([text], "pasted.vl.json")]);
  },
  { capture: true },
);

inTurn(start);
