// A calculation that outlasts a frame is left to the worker.

import { expect, test } from "./harness/fixtures.mjs";
import { currentAddress, open } from "./harness/page.mjs";
import { button, expectVerdict, field, openDesign, openKind, value, verdict } from "./harness/workbench.mjs";

/** Quick until it is given a trolley. */
const RUNWAY = {
  length: 80_000,
  section: "IPE 300",
  supports: Array.from({ length: 21 }, (_, index) => ({ x: 4000 * index, type: "pin" })),
};
const trolley = (page) => field(page, "trolley.mass");

/** Keeps each job from its worker until `window.release()`, as if it took that long. */
const holdJobs = (page) =>
  page.evaluate(() => {
    const [post, held] = [Worker.prototype.postMessage, []];
    Worker.prototype.postMessage = function (job) {
      held.push(() => post.call(this, job));
    };
    window.release = () => {
      Worker.prototype.postMessage = post;
      held.forEach((send) => send());
    };
  });

test("a quick design is calculated before the next task, with no worker", async ({ page }) => {
  await openKind(page, "rope");
  const seen = await field(page, "load.mass").evaluate(async (input) => {
    input.value = "99 t";
    input.dispatchEvent(new Event("input", { bubbles: true }));
    await new Promise((resolve) => setTimeout(resolve));
    return document.querySelector("[data-verdict]").dataset.verdict;
  });
  expect([seen, page.workers()]).toEqual(["fail", []]);
});

test("while the worker calculates, typing goes on, nothing looks like a pass, and the newest edit wins", async ({ page }) => {
  await openDesign(page, "beam", RUNWAY);
  await expectVerdict(page, "pass");
  await holdJobs(page);
  await trolley(page).fill("9");
  await expectVerdict(page, "pending");
  await expect(verdict(page)).toHaveText("Calculating…");
  await expect(page.locator("[data-value], [data-outcome], [data-total], #inputs .tag")).toHaveCount(0);
  await expect(page.locator("#checks")).not.toContainText("Passes");
  await expect(page.locator("#checks")).toHaveCSS("filter", /grayscale\(1\)/);

  await trolley(page).pressSequentially("0000");
  await expect(trolley(page)).toHaveValue("90000");
  await verdict(page).evaluate((output) => {
    window.verdicts = [];
    new MutationObserver(() => window.verdicts.push(output.dataset.verdict)).observe(output, { attributeFilter: ["data-verdict"] });
    window.release();
  });
  await expectVerdict(page, "fail");
  expect(await page.evaluate(() => window.verdicts)).toEqual(["fail"]);
  expect(await value(page, "trolley.wheel_force")).toBeCloseTo(90_000 * 9.81, 3);
  await expect(page.locator("#diagrams svg")).toBeAttached();

  await field(page, "trolley.to").fill("81 m");
  await expectVerdict(page, "invalid");
  await expect(page.locator('[id="remark-trolley.to"]')).toBeVisible();
});

test("results that are replaced within a blink are never greyed, but a script is told at once", async ({ page }) => {
  await openDesign(page, "beam", RUNWAY);
  await expectVerdict(page, "pass");
  await holdJobs(page);
  await page.clock.install();
  await page.clock.pauseAt(Date.now() + 60_000);
  await trolley(page).fill("9");
  await expectVerdict(page, "pending");
  await expect(page.locator("[data-value]")).toHaveCount(0);
  await expect(page.locator("#checks")).toHaveCSS("filter", "none");
  await page.clock.runFor(100);
  await expect(verdict(page)).toHaveText("Calculating…");
});

test("any design moves to the worker once it has been seen to be slow", async ({ page }) => {
  await openKind(page, "rope");
  await page.evaluate(() => {
    let now = performance.now();
    performance.now = () => (now += 1000);
  });
  await holdJobs(page);
  await field(page, "load.mass").fill("99 t");
  await expectVerdict(page, "fail");
  await field(page, "name").fill("A name changes no result");
  await expectVerdict(page, "fail");
  await field(page, "load.mass").fill("1");
  await expectVerdict(page, "pending");
  await page.evaluate(() => window.release());
  await expectVerdict(page, "pass");
});

test("a late answer is not taken for another design's", async ({ page, freshProfile }) => {
  const other = await freshProfile();
  await openKind(other, "beam");
  const reaction = await value(other, "reaction.2");
  await openDesign(page, "beam", RUNWAY);
  await holdJobs(page);
  await trolley(page).fill("90000");
  await expectVerdict(page, "pending");
  await open(page, await currentAddress(other));
  await expectVerdict(page, "pass");
  await page.evaluate(() => window.release());
  await expect.poll(() => page.workers().length).toBe(0);
  expect(await value(page, "reaction.2")).toBe(reaction);
});

test("a search that is asked for meanwhile waits for the calculation", async ({ page }) => {
  await openDesign(page, "beam", RUNWAY);
  await holdJobs(page);
  await trolley(page).fill("500");
  await button(page.locator("#explore"), "Compare").click();
  await button(page, "Pin this state").click();
  await button(page.locator("#explore"), "Safe load").click();
  await expect(page.locator("#explore").getByRole("progressbar")).toBeVisible();
  await page.evaluate(() => window.release());
  await expect(page.locator("#explore .headline")).toContainText("Safe load:", { timeout: 150_000 });
  await button(page.locator("#explore"), "Compare").click();
  await expect(page.locator(".comparison")).toContainText("The inputs are the same");
});

test("without its worker, a slow design is still calculated, and that is told", async ({ freshProfile }) => {
  const page = await freshProfile({ locale: "en-GB" });
  await page.route(/loadpath-worker/, (route) => route.abort());
  await openDesign(page, "beam", RUNWAY);
  await trolley(page).fill("90000");
  await expect(page.locator(".toast")).toContainText("could not be downloaded");
  await expectVerdict(page, "fail");
});
