// Opens the built site in Chromium.

import { chromium } from "@playwright/test";
import { launchOptions } from "../scripts/chromium.mjs";
import { SITE, StaticServer } from "../scripts/static-server.mjs";

/** @typedef {import("@playwright/test").Page} Page */

/**
 * Shows the start page in a fresh browser while `work` runs.
 * @template T
 * @param {(page: Page) => Promise<T>} work
 */
export async function onSite(work) {
  const server = await new StaticServer().start();
  const browser = await chromium.launch(launchOptions);
  try {
    const page = await browser.newPage({ viewport: { width: 1440, height: 900 }, locale: "en-GB" });
    page.setDefaultTimeout(120_000);
    await page.goto(server.deploy(SITE));
    await page.locator("#gallery").waitFor();
    await page.evaluate(() => navigator.serviceWorker.ready.then(() => {}));
    return await work(page);
  } finally {
    await browser.close();
    server.stop();
  }
}

/** @type {(page: Page, kind: string) => Promise<import("@playwright/test").CDPSession>} */
export async function openKind(page, kind) {
  await page.locator(`#gallery [data-kind="${kind}"]`).click();
  await page.locator("#gallery").waitFor({ state: "detached" });
  await page.locator("#drawing svg").first().waitFor();
  return page.context().newCDPSession(page);
}

/** The kinds of machine, or those named in LOADPATH_KINDS. */
export async function machines() {
  const onStartPage = (/** @type {Page} */ page) =>
    page.locator("#gallery .machine").evaluateAll((cards) => cards.map((card) => card.dataset.kind ?? ""));
  return process.env.LOADPATH_KINDS?.split(" ") ?? onSite(onStartPage);
}
