import type { Locale } from "../../locale/locale.js";
import { button, html, icon } from "../dom.js";
import { download } from "./files.js";

export interface Download {
  label: string;
  fileName: string;
  make: () => Blob | Promise<Blob>;
}

/** A Save button whose list is made when it opens, since it depends on what is pinned. */
export function saveMenu(
  downloads: () => Download[],
  locale: Locale,
  onError: (error: unknown) => void,
): HTMLElement {
  const list = html("div", { class: "menu", hidden: true });
  const toggle = (open: boolean) => {
    opener.setAttribute("aria-expanded", String(open));
    list.hidden = !open;
    if (open) list.replaceChildren(...downloads().map(item));
  };
  const close = () => {
    toggle(false);
    opener.focus({ preventScroll: true });
  };
  const item = ({ label, fileName, make }: Download) => {
    const save = async () => download(fileName, await make());
    const choose = () => {
      close();
      save().catch(onError);
    };
    return button({}, choose, label);
  };
  const opener = button(
    { class: "tool", "aria-expanded": "false" },
    () => toggle(Boolean(list.hidden)),
    icon("save"),
    html("span", {}, locale.say("save")),
  );
  const element = html("div", { class: "save" }, opener, list);
  // Safari does not focus a clicked button, and the list closes when the focus leaves.
  element.addEventListener("mousedown", (event) => {
    event.preventDefault();
    opener.focus({ preventScroll: true, focusVisible: false });
  });
  element.addEventListener("focusout", (event) => {
    if (!element.contains(event.relatedTarget as Node | null)) toggle(false);
  });
  element.addEventListener("keydown", (event) => {
    if (event.key !== "Escape" || list.hidden) return;
    event.preventDefault();
    close();
  });
  return element;
}
