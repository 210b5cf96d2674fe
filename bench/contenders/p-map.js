import pMap from "p-map";

const next = async (n) => n + 1;

export default {
  read: (values) => values.length,
  traverse: (items) => pMap(items, next, { concurrency: 8 }),
};
