/** `page` differs if the browser must load the page again, and `files` if only the figure. */
export interface Version {
  page: string;
  files: string;
  /** For the author alone, at the foot of the window. */
  warnings: string[];
  /** A message that no figure will show. It is laid over whatever the author was reading. */
  fault?: string;
}

/**
 * Keeps a preview's page up to date. Its source text runs in the browser, so it may refer to
 * nothing outside itself.
 */
export function follow(url: string, loaded: Version): void {
  const notice = Object.assign(document.createElement("pre"), {
    className: "limpid-fault",
    role: "alert",
  });
  const warnings = Object.assign(document.createElement("details"), {
    className: "limpid-fault limpid-warnings",
    open: true,
  });
  const text = (name: string, textContent: string) =>
    Object.assign(document.createElement(name), { textContent });
  let { files } = loaded;
  let changes: EventSource | undefined;

  function show(version: Version): void {
    const { length } = version.warnings;
    const heading = `${length} warning${length === 1 ? "" : "s"}, which readers will not see`;
    warnings.replaceChildren(text("summary", heading), text("pre", version.warnings.join("\n\n")));
    if (length > 0) document.body.append(warnings);
    else warnings.remove();
    notice.textContent = version.fault ?? "";
    if (version.fault !== undefined) return document.body.append(notice);
    notice.remove();
    if (version.page !== loaded.page) location.reload();
    // Reloading only the figure keeps the data pane open, and the last good chart above an error.
    else if (version.files !== files) void document.querySelector("limpid-figure")?.reload();
    files = version.files;
  }

  function listen(): void {
    changes?.close();
    // A browser allows few connections to one server, so tabs out of sight hold none.
    if (document.hidden) return;
    changes = new EventSource(url);
    changes.onmessage = ({ data }: MessageEvent<string>) => show(JSON.parse(data) as Version);
  }

  show(loaded);
  listen();
  document.addEventListener("visibilitychange", listen);
}
