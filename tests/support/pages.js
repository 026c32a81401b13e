import { gunzipSync } from "node:zlib";

/** Everything in a built page, with the files that it carries decoded. */
export const contentsOf = (html) =>
  html.replace(/(?<="gzip-base64">)[^<]+/g, (text) => gunzipSync(Buffer.from(text, "base64")));
