// The goals of the site's Web Worker, in Chromium.

import { design } from "./designs.mjs";
import { duration, percentile, within } from "./goals.mjs";
import { machines, onSite } from "./site.mjs";

/**
 * Runs in the page. Has a new worker do a job several times, and gives the seconds from posting
 * each to its answer, and the answer. The first includes starting the worker.
 * @param {{job: string, runs: number}} work
 */
async function timeJobs({ job, runs }) {
  const script = `${document.documentElement.dataset.release}/loadpath-worker-start.js`;
  const worker = new Worker(script, { type: "module" });
  // Held, so that its memory can still be read.
  Object.assign(window, { worker });
  const times = [];
  let answer;
  while (times.length < runs) {
    const start = performance.now();
    answer = await new Promise((resolve, reject) => {
      worker.onmessage = ({ data }) => {
        const reply = JSON.parse(data) ?? {};
        if ("Done" in reply) resolve(reply.Done);
        else if (!("Progress" in reply)) reject(new Error(`The worker answered ${data}`));
      };
      worker.postMessage(job);
    });
    times.push((performance.now() - start) / 1000);
  }
  return { times, answer };
}

/** @type {(file: object, request: unknown) => string} */
const jobOf = (file, request) => JSON.stringify({ design: JSON.stringify(file), language: "en", request });

/** @param {object} file */
export const calculateInWorker = (file) =>
  onSite(async (page) => {
    const { times } = await page.evaluate(timeJobs, { job: jobOf(file, "Verdict"), runs: 9 });
    const bytes = await page.workers().at(-1)?.evaluate(async () => {
      const module = await import(new URL("loadpath-worker.js", location.href).href);
      return (await module.default()).memory.buffer.byteLength;
    });
    return { seconds: percentile(times, 0.5), bytes };
  });

/** @param {string} kind @param {unknown} request */
async function timeRequest(kind, request) {
  const { times, answer } = await onSite((page) => page.evaluate(timeJobs, { job: jobOf(design(kind), request), runs: 1 }));
  return { seconds: times[0], answer };
}

export async function* sizing() {
  for (const kind of await machines()) {
    yield within(`Sizing, ${kind}`, (await timeRequest(kind, { Size: { target: 1 } })).seconds, 1);
    const { seconds, answer } = await timeRequest(kind, { Size: { target: 0.3 } });
    yield within("The same at a target of 30 %, which few can meet", seconds, 1);
    if (!answer.Size.blocked) continue;
    const remedies = await timeRequest(kind, { Remedies: answer.Size.blocked });
    yield { goal: "Then, what would free it", figure: duration(remedies.seconds) };
  }
}
