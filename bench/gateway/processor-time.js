// Preloaded into each server, which then answers a message with its processor time so far, in milliseconds.
process.on("message", () => {
  const { user, system } = process.cpuUsage();
  process.send((user + system) / 1000);
});
