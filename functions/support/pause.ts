/** Lets the page draw and take events. Not by a timer, which a webview slows down while the pane is closed. */
export function pause(): Promise<void> {
  if (typeof MessageChannel === "undefined") return Promise.resolve();
  return new Promise((resume) => {
    const { port1, port2 } = new MessageChannel();
    // In Node.js, an open port would keep the process alive.
    port1.onmessage = () => resume(port1.close());
    port2.postMessage(0);
  });
}
