/** How a figure keeps up with the page around it. */

export interface PageHooks {
  escape: () => void;
  scroll: () => void;
  tapElsewhere: () => void;
  fonts: () => void;
}

export function watchPage(host: HTMLElement, signal: AbortSignal, hooks: PageHooks): void {
  const document = host.ownerDocument;
  const onKey = (event: KeyboardEvent) => {
    if (event.key !== "Escape" || event.defaultPrevented) return;
    // Escape belongs to whatever has the focus. With nothing focused, it clears every figure.
    if (event.target === document.body || event.composedPath().includes(host)) hooks.escape();
  };
  const onPress = (event: PointerEvent) => {
    if (event.pointerType === "touch") hooks.tapElsewhere();
  };
  document.addEventListener("keydown", onKey, { signal });
  document.addEventListener("pointerdown", onPress, { signal, capture: true });
  document.addEventListener("scroll", hooks.scroll, { signal, capture: true, passive: true });
  document.fonts.addEventListener("loadingdone", hooks.fonts, { signal });
}

/** Resolves once the page is parsed, so that an element has all of its children. */
export async function parsed({ ownerDocument: document }: Element): Promise<void> {
  if (document.readyState !== "loading") return;
  await new Promise((resolve) => {
    document.addEventListener("readystatechange", resolve, { once: true });
  });
}

/**
 * Resolves when an element is within a screen of the viewport, or the page is about to be printed.
 * One that is not displayed has no place to wait at, and is made ready for when it is.
 */
export function nearViewport(element: HTMLElement, signal: AbortSignal): Promise<void> {
  return new Promise((resolve) => {
    const waiting = new AbortController();
    const stop = () => {
      observer.disconnect();
      waiting.abort();
      resolve();
    };
    const observer = new IntersectionObserver(
      (entries) => {
        if (entries.some((entry) => entry.isIntersecting) || !element.getClientRects().length)
          stop();
      },
      { rootMargin: "100%" },
    );
    observer.observe(element);
    signal.addEventListener("abort", stop, { signal: waiting.signal });
    addEventListener("beforeprint", stop, { signal: waiting.signal });
  });
}
