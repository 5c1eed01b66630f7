import { expect, test } from "./harness/fixtures.mjs";
import { field, openKind } from "./harness/workbench.mjs";

const sheaveWidth = async (page) => (await page.locator('#drawing [data-group="sheave"] circle').first().boundingBox()).width;

async function setPitch(page, pitch) {
  await field(page, "locks.pitch_long").fill(pitch);
  await expect(page.locator("#drawing svg")).toContainText(pitch);
}

test.beforeEach(({ page }) => openKind(page, "single-spreader"));

test("the drawing keeps its scale through a small edit, and is fitted again after a large one", async ({ page }) => {
  const first = await sheaveWidth(page);
  await setPitch(page, "570");
  expect(await sheaveWidth(page)).toBe(first);
  await setPitch(page, "1172");
  expect(await sheaveWidth(page)).toBeLessThan(0.6 * first);
});

test("after a small edit, a scroll has the drawing fitted again", async ({ page }) => {
  const first = await sheaveWidth(page);
  await setPitch(page, "570");
  await page.locator("#drawing svg").hover();
  await page.mouse.wheel(0, 40);
  await expect.poll(() => sheaveWidth(page)).toBeGreaterThan(1.005 * first);
});

test("a mark comes and goes without the drawing being made anew", async ({ page }) => {
  const mark = page.locator('#drawing .badge[data-group="balance"]');
  await expect(mark).toHaveText("!");
  await field(page, "balance.tilt_limit").focus();
  const picture = await page.locator("#drawing svg").elementHandle();
  await field(page, "balance.tilt_limit").fill("30");
  await expect(page.locator("#drawing .badge:visible")).toHaveCount(0);
  await field(page, "balance.tilt_limit").fill("10");
  await expect(mark).toHaveText("✕");
  await expect(mark).toBeVisible();
  expect(await picture.evaluate((svg) => svg.isConnected)).toBe(true);
});
