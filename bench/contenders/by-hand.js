import { drain, drainAsync, failure } from "../workloads.js";

const step = (n) => (n === 0 ? { ok: false, error: failure } : { ok: true, value: n + 1 });
const later = async (n) => step(n);

const risky = async (n) => {
  if (n === 0) throw failure;
  return n + 1;
};

function* rows(count) {
  for (let n = 1; n <= count; n++) {
    const row = step(n);
    yield row;
    if (!row.ok) return;
  }
}

async function* asyncRows(count) {
  for (let n = 1; n <= count; n++) {
    const row = step(n);
    yield row;
    if (!row.ok) return;
  }
}

const contender = {
  stream: (count) => drain(rows(count)),
  asyncStream: (count) => drainAsync(asyncRows(count)),
  asyncStreamOfSteps: (count) => drainAsync(asyncRows(count)),

  async promises(n) {
    try {
      const a = await risky(n);
      const b = await risky(a);
      const c = await risky(b);
      const d = await risky(c);
      return { ok: true, value: await risky(d) };
    } catch (error) {
      return { ok: false, error };
    }
  },

  read: (result) => (result.ok ? result.value : -1),

  sync(n) {
    const a = step(n);
    if (!a.ok) return a;
    const b = step(a.value);
    if (!b.ok) return b;
    const c = step(b.value);
    if (!c.ok) return c;
    const d = step(c.value);
    return d.ok ? step(d.value) : d;
  },

  async async(n) {
    const a = await later(n);
    if (!a.ok) return a;
    const b = await later(a.value);
    if (!b.ok) return b;
    const c = await later(b.value);
    if (!c.ok) return c;
    const d = await later(c.value);
    return d.ok ? await later(d.value) : d;
  },
};

export default {
  ...contender,
  awaited: contender.async,
  nested: contender.async,
  ready: contender.async,
};
