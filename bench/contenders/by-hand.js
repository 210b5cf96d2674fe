import { failure } from "../workloads.js";

const step = (n) => (n === 0 ? { ok: false, error: failure } : { ok: true, value: n + 1 });
const later = async (n) => step(n);
const next = async (n) => n + 1;

const contender = {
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

  async task(n) {
    try {
      return { ok: true, value: await next(n) };
    } catch (error) {
      return { ok: false, error };
    }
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

export default { ...contender, awaited: contender.async, nested: contender.async };
