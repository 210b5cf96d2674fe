import pRetry from "p-retry";

const next = async (n) => n + 1;

export default {
  read: (value) => value,
  retry: (n) => pRetry(() => next(n), { retries: 2 }),
};
