// Which files of the built site a first view needs. src/app/downloads.rs is the page's side.

import { readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { gzipSync } from "node:zlib";
import { filesIn } from "./release.mjs";

export const FIRST_VIEW_BUDGET_BYTES = 600_000;

// Fetched in the background, once the page is on show.
const ALWAYS_LATER = /^loadpath-worker|icon.*\.png$|\.schema\.json$/;
const TEXTS = /^texts-(\w+)-(\w+)\.txt$/;
const CODE = /^(?:split_(\w+)|chunk_\d+)\.wasm$/;
// The splitter's loader names the downloads that share a chunk in a comment before it.
const SHARED_CODE = /^\/\* (.+) \*\/\n[^"]*"\.\/(chunk_\d+\.wasm)"/gm;

/**
 * The first view of each group of kinds in each language, the largest first.
 * @param {string} site
 */
export function firstViews(site) {
  const files = filesOf(site);
  const loader = files.find(({ name }) => name === "__wasm_split.js")?.content.toString() ?? "";
  const sharers = new Map([...loader.matchAll(SHARED_CODE)].map(([, users, name]) => [name, users.split(", ")]));

  /** @type {(name: string, language: string, download: string) => boolean} Any file not known to come later counts. */
  const isNeeded = (name, language, download) => {
    const [texts, code] = [name.match(TEXTS), name.match(CODE)];
    if (texts) return texts[1] === language && [download, "common"].includes(texts[2]);
    if (code?.[1]) return code[1] === download;
    return sharers.get(name)?.includes(download) ?? !ALWAYS_LATER.test(name);
  };
  return files
    .flatMap(({ name }) => {
      const [, language, download] = name.match(TEXTS) ?? [];
      if (!download || download === "common") return [];
      const needed = files.filter((file) => isNeeded(file.name, language, download));
      return [{ language, download, names: needed.map((file) => file.name), bytes: totalOf(needed) }];
    })
    .sort((a, b) => b.bytes - a.bytes);
}

/**
 * What a link to a sheet waits for: as a sheet can hold any kind, all of the page.
 * @param {string} site
 */
export const wholePageBytes = (site) => totalOf(filesOf(site).filter(({ name }) => !ALWAYS_LATER.test(name)));

/** @param {string} site */
const filesOf = (site) =>
  filesIn(site).map((path) => {
    const content = readFileSync(join(site, path));
    return { name: basename(path), content, bytes: gzipSync(content).length };
  });

/** @param {{bytes: number}[]} files */
const totalOf = (files) => files.reduce((total, { bytes }) => total + bytes, 0);
