// Renders the PNG icons from assets/icons/icon.svg. Run it after changing that file, and commit the result.

import { readFileSync } from "node:fs";
import { chromium } from "@playwright/test";
import { launchOptions } from "./chromium.mjs";

const rounded = readFileSync("assets/icons/icon.svg", "utf8");
// Android and iOS cut the corners themselves.
const square = rounded.replace(/ rx="\d+"/, "");

const icons = [
  // Chromium loads the tab's icon again whenever the address changes, and a PNG far sooner than an SVG.
  { name: "tab", size: 48, svg: rounded },
  { name: "icon-192", size: 192, svg: rounded },
  { name: "icon-512", size: 512, svg: rounded },
  { name: "icon-maskable", size: 512, svg: square },
  { name: "apple-touch-icon", size: 180, svg: square },
];

const browser = await chromium.launch(launchOptions);
const page = await browser.newPage();
for (const { name, size, svg } of icons) {
  await page.setViewportSize({ width: size, height: size });
  await page.setContent(`<style>body { margin: 0 } svg { display: block }</style>${svg}`);
  await page.screenshot({ path: `assets/icons/${name}.png`, omitBackground: true });
}
await browser.close();
