// What is out of sight is spared during edits. None of that may show.

import { expect, test } from "./harness/fixtures.mjs";
import { button, field, openKind, putOffRests } from "./harness/workbench.mjs";

/** How many tiles are not painted, inside the window and outside it. */
const unpainted = (page) =>
  page.evaluate(() => {
    const clipped = [...document.querySelectorAll(".tile > *")].filter((part) => getComputedStyle(part).clipPath !== "none");
    const inside = clipped.map((part) => part.getBoundingClientRect()).filter((box) => box.bottom > 110 && box.top < innerHeight - 20);
    return { inside: inside.length, outside: clipped.length - inside.length };
  });

async function edit(page, mass) {
  await field(page, "container.mass").fill(mass);
  await expect.poll(async () => (await unpainted(page)).outside).toBeGreaterThan(0);
}

test.beforeEach(async ({ page }) => {
  await page.clock.install();
  await openKind(page, "single-spreader");
  await putOffRests(page);
});

test("all is painted while reading, and again on scrolling or after a rest", async ({ page }) => {
  const everything = { inside: 0, outside: 0 };
  expect(await unpainted(page)).toEqual(everything);

  await edit(page, "50");
  expect((await unpainted(page)).inside).toBe(0);
  await page.locator("#checks").evaluate((pane) => pane.scrollBy(0, 5));
  await expect.poll(() => unpainted(page)).toEqual(everything);

  await edit(page, "55");
  await page.clock.fastForward("01:00:00");
  await expect.poll(() => unpainted(page)).toEqual(everything);
});

test("what moves into sight without scrolling is painted and current", async ({ page }) => {
  const last = page.locator("#inputs details.group").last();
  await edit(page, "400");
  await expect(last).not.toBeInViewport();
  await page.locator("#inputs details.group").evaluateAll((groups) => groups.forEach((group) => (group.open = false)));
  await expect(last).toBeInViewport();
  await expect(page.locator('[data-input-group="rope"] .tag')).toHaveClass(/failing/);
  await button(page, "Worst first").click();
  await expect.poll(async () => (await unpainted(page)).inside).toBe(0);
  expect((await unpainted(page)).outside).toBeGreaterThan(0);
});

test("a field that is not painted can still be reached and edited", async ({ page }) => {
  await edit(page, "50");
  const far = field(page, "rope.breaking_force");
  await far.focus();
  await expect(far).toBeInViewport();
  await page.keyboard.press("Control+a");
  await page.keyboard.type("1000");
  await expect(page.locator("[data-verdict]")).toHaveAttribute("data-verdict", "fail");
  await expect.poll(async () => (await unpainted(page)).inside).toBe(0);
});
