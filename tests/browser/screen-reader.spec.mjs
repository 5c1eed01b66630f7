// Chromium as it runs for someone with a screen reader.

import { launchOptions } from "../../scripts/chromium.mjs";
import { expect, test } from "./harness/fixtures.mjs";
import { field, openKind, putOffRests } from "./harness/workbench.mjs";

test.use({ launchOptions: { ...launchOptions, args: ["--force-renderer-accessibility"] } });

test("checks that are not painted during edits are still read out, and found by searching", async ({ page }) => {
  await openKind(page, "single-spreader");
  await putOffRests(page);
  await field(page, "container.mass").fill("50");
  const unpainted = page.locator(".editing #checks .tile[data-out-of-sight] .label");
  await expect(unpainted).not.toHaveCount(0);

  const { nodes } = await (await page.context().newCDPSession(page)).send("Accessibility.getFullAXTree");
  const spoken = nodes.filter((node) => !node.ignored).map((node) => node.name?.value);
  expect((await unpainted.allTextContents()).filter((label) => !spoken.includes(label))).toEqual([]);
  const isFound = (label) => window.find(label.textContent) && label.contains(getSelection().anchorNode);
  expect(await unpainted.first().evaluate(isFound)).toBe(true);
});
