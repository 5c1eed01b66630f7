// Edit to repaint, and memory over many edits.

import { RUNWAY, grillage } from "./designs.mjs";
import { duration, percentile, size, within } from "./goals.mjs";
import { machines, onSite, openKind } from "./site.mjs";

/** @typedef {import("./site.mjs").Page} Page */

/** Fewer than the 200 changes of address that Chromium allows in ten seconds. */
const TIMED_EDITS = 100;
/** Enough to fill the undo history. */
const SETTLING_EDITS = 500;
const WATCHED_EDITS = 5000;
const BURST = 50;
const MOST_GROWTH = 1.1;
const FRAME_SECONDS = 0.016;

/**
 * Runs in the page. Types a new number into each main input in turn, and gives the seconds from
 * each input event until that frame's script, style, layout and paint are done, and until its results are.
 * @param {{count: number, burst: number}} edits a burst has one edit a frame, and a keystroke's pause after it
 */
async function edit({ count, burst }) {
  const PAUSE_MILLISECONDS = 120;
  /** @type {(box: HTMLInputElement, text: string) => Promise<number>} */
  const type = (box, text) =>
    new Promise((resolve) =>
      requestAnimationFrame(() => {
        const [start, channel] = [performance.now(), new MessageChannel()];
        box.value = text;
        box.dispatchEvent(new InputEvent("input", { bubbles: true }));
        // A message is handled only once the browser has finished the frame that it is in.
        channel.port1.onmessage = () => {
          const seconds = (performance.now() - start) / 1000;
          // What the page left for later is done before the next edit, as between keystrokes.
          setTimeout(() => resolve(seconds));
          channel.port1.close();
        };
        channel.port2.postMessage(null);
      }),
    );
  const isPending = () => document.querySelector('[data-verdict="pending"]');
  const shown = () => document.querySelector("#workbench:not(.stale) #checks")?.innerHTML;
  /** @type {(text: string, step: number) => string} */
  const nudged = (text, step) => (Number(text) * (1 - (1 + (step % 47)) / 1000)).toPrecision(5);

  // An input counts only if a small change to it is accepted and reaches the checks.
  const live = [];
  for (const box of Array.from(document.querySelectorAll("input"))) {
    if (!box.matches(".primary-inputs .numeric")) continue;
    const [before, text] = [shown(), box.value];
    await type(box, nudged(text, 46));
    while (isPending()) await new Promise(requestAnimationFrame);
    if (shown() && shown() !== before) live.push({ box, text });
    await type(box, text);
  }
  if (live.length === 0) throw new Error("No main input changes the checks");

  const [times, waits] = /** @type {number[][]} */ ([[], []]);
  for (let step = 0; step < count; step++) {
    const { box, text } = live[step % live.length];
    times.push(await type(box, nudged(text, step)));
    const repainted = performance.now();
    while (burst === 1 && isPending()) await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
    waits.push(times[step] + (performance.now() - repainted) / 1000);
    if (document.querySelector("#workbench.stale")) throw new Error(`${box.name} = ${box.value} is refused`);
    if (step % burst === 0) await new Promise((resolve) => setTimeout(resolve, PAUSE_MILLISECONDS));
  }
  for (const { box, text } of live) await type(box, text);
  return { times, waits };
}

/** Runs in the page, which then takes each edit for a second after the last, and saves after each. */
function spaceEditsOut() {
  let now = Date.now();
  Date.now = () => (now += 1000);
}

export async function* repaint() {
  for (const kind of await machines()) {
    const { times, waits } = await onSite(async (page) => {
      await openKind(page, kind);
      await page.evaluate(spaceEditsOut);
      return page.evaluate(edit, { count: TIMED_EDITS, burst: 1 });
    });
    const row = within(`Edit to repaint, ${kind}`, percentile(times, 0.95), FRAME_SECONDS);
    const [repaint, results] = [times, waits].map((all) => duration(percentile(all, 0.5)));
    yield { ...row, figure: `${row.figure} (median ${repaint}, and ${results} to the results)` };
  }
}

/**
 * Runs in the page. Gives the seconds from an edit to its repaint, and to its results.
 * @param {string} text
 */
async function editAndWait(text) {
  const nextFrame = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  await nextFrame();
  const [box, start] = [/** @type {HTMLInputElement} */ (document.querySelector('[name="safety_factor"]')), performance.now()];
  box.value = text;
  box.dispatchEvent(new InputEvent("input", { bubbles: true }));
  await nextFrame();
  const repainted = performance.now();
  while (document.querySelector('[data-verdict="pending"]')) await nextFrame();
  return [repainted, performance.now()].map((end) => (end - start) / 1000);
}

/** @returns {AsyncGenerator<import("./goals.mjs").Row>} */
export async function* slowDesigns() {
  for (const [name, design] of Object.entries({ "a trolley over 60 spans": RUNWAY, "a 60 × 60 grillage": grillage(60) })) {
    const times = await onSite(async (page) => {
      const file = { name: "slow.json", mimeType: "application/json", buffer: Buffer.from(JSON.stringify(design)) };
      await page.locator("#gallery [type=file]").setInputFiles(file);
      await page.locator("#workbench.tabular:not(.pending) #steps").waitFor();
      const times = [];
      for (let step = 1; step <= 9; step++) times.push(await page.evaluate(editAndWait, `1.5${step}`));
      return times;
    });
    const [repaint, results] = [0, 1].map((index) => duration(percentile(times.map((time) => time[index]), 0.5)));
    yield { goal: `Edit to repaint and to results, ${name}`, figure: `${repaint}; ${results}` };
  }
}

/** @param {Page} page @param {import("@playwright/test").CDPSession} session */
async function memoryInUse(page, session) {
  await session.send("HeapProfiler.collectGarbage");
  const wasm = await page.evaluate(async () => {
    const module = await import(`./${document.documentElement.dataset.release}/loadpath-page.js`);
    return (await module.default()).memory.buffer.byteLength;
  });
  const { usedSize: heap } = await session.send("Runtime.getHeapUsage");
  const { nodes } = await session.send("Memory.getDOMCounters");
  return [wasm, heap, nodes];
}

export async function* memory() {
  for (const kind of await machines()) {
    const [before, after] = await onSite(async (page) => {
      const session = await openKind(page, kind);
      await page.evaluate(edit, { count: SETTLING_EDITS, burst: BURST });
      const settled = await memoryInUse(page, session);
      await page.evaluate(edit, { count: WATCHED_EDITS, burst: BURST });
      return [settled, await memoryInUse(page, session)];
    });
    const [wasm, heap] = [0, 1].map((index) => `${size(before[index])} to ${size(after[index])}`);
    yield {
      goal: `Memory over ${WATCHED_EDITS} edits, ${kind}: flat`,
      figure: `WebAssembly ${wasm}; JS heap ${heap}; nodes ${before[2]} to ${after[2]}`,
      holds: after.every((used, index) => used <= MOST_GROWTH * before[index]),
    };
  }
}
