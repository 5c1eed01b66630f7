import { expect, test } from "./harness/fixtures.mjs";
import { field, openKind } from "./harness/workbench.mjs";

test.beforeEach(({ page }) => openKind(page, "single-spreader"));

test("the drawing keeps its scale through a small edit, and is fitted again after a large one", async ({ page }) => {
  const [drawing, pitch] = [page.locator("#drawing svg"), field(page, "locks.pitch_long")];
  const sheaveWidth = async () => (await drawing.locator('[data-group="sheave"] circle').first().boundingBox()).width;
  const first = await sheaveWidth();
  await pitch.fill("570");
  await expect(drawing).toContainText("570");
  expect(await sheaveWidth()).toBe(first);
  await pitch.fill("1172");
  await expect(drawing).toContainText("1172");
  expect(await sheaveWidth()).toBeLessThan(0.6 * first);
});
