/**
 * What a built page does besides running its figure. It is written out in the oldest JavaScript,
 * since one of its jobs is to speak in browsers that cannot read the embed.
 */

/** The figure leaves a host's nodes alone. Here they are the page's own, and their work is done. */
const dropPictures = `figure.addEventListener("limpid-result", function (event) {
  if (event.detail.error) return;
  figure.querySelectorAll(':scope > [slot="picture"]').forEach(function (still) { still.remove(); });
  figure.querySelectorAll("limpid-slot").forEach(function (slot) { slot.textContent = ""; });
});`;

const admitStillness = `addEventListener("load", function () {
  if (window.customElements && customElements.get("limpid-figure")) return;
  document.querySelector(".limpid-still").removeAttribute("hidden");
});`;

/** docs/publishing.md has the host's side. A height is no secret, so any origin may hear it. */
const postHeight = `if (parent !== window && window.ResizeObserver) {
  var root = document.documentElement;
  var post = function () {
    var height = Math.ceil(root.getBoundingClientRect().height);
    parent.postMessage({ type: "limpid-height", height: height }, "*");
  };
  new ResizeObserver(post).observe(root);
  addEventListener("message", function (event) {
    if (event.source === parent && event.data && event.data.type === "limpid-height?") post();
  });
}`;

export function pageScript(hasFigure: boolean): string {
  const forFigure = [
    'var figure = document.querySelector("limpid-figure");',
    dropPictures,
    admitStillness,
  ];
  return `(function () {\n${[...(hasFigure ? forFigure : []), postHeight].join("\n")}\n})();`;
}
