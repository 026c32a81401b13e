import type { Locale } from "../../locale/locale.js";
import { button, html, icon } from "../dom.js";
import type { Notices } from "../notices.js";

const confirmMs = 2000;

/** `link` gives the address, and what the reader should know that it leaves out. */
export function copyButton(
  link: () => { href: string; caveats: string[] },
  {
    locale,
    notices,
    announce,
  }: { locale: Locale; notices: Notices; announce: (text: string) => void },
): HTMLElement {
  const label = locale.say("copyLink");
  const text = html("span", {}, label);
  const showIcon = (name: "link" | "tick") => element.replaceChildren(icon(name), text);
  const copy = async () => {
    const { href, caveats } = link();
    try {
      await navigator.clipboard.writeText(href);
    } catch {
      // The clipboard is closed to pages without HTTPS, and to most frames.
      const prompt = locale.say("copyByHand");
      const field = html("input", { readonly: true, value: href, dir: "ltr" });
      notices.tell(html("label", {}, prompt, field), ...caveats);
      field.focus();
      field.select();
      return;
    }
    notices.tell(...caveats);
    announce(locale.say("linkCopied"));
    showIcon("tick");
    element.dataset.said = locale.say("linkCopied");
    setTimeout(() => {
      showIcon("link");
      delete element.dataset.said;
    }, confirmMs);
  };
  const element = button({ class: "tool copy", title: label }, () => void copy());
  showIcon("link");
  return element;
}
