// @ts-nocheck
// A page opened from file:// may not start a Web Worker, and Material's search needs one.
// This runs the worker's script in a hidden frame instead.

if (location.protocol === "file:") {
  window.IFrameWorker = class extends EventTarget {
    /** @param {string | URL} url */
    constructor(url) {
      super();
      const frame = Object.assign(document.createElement("iframe"), { hidden: true });
      // Outside <body>, so that nothing that replaces the page's content removes it.
      document.documentElement.append(frame);
      const scope = frame.contentWindow;
      const load = (src) =>
        new Promise((onload, onerror) => {
          const script = scope.document.createElement("script");
          scope.document.head.append(Object.assign(script, { src, async: false, onload, onerror }));
        });
      scope.importScripts = (...urls) => Promise.all(urls.map(load));
      scope.postMessage = (data) => this.dispatchEvent(new MessageEvent("message", { data }));
      this.ready = load(url).then(() => scope);
    }

    /** @param {unknown} data */
    postMessage(data) {
      this.ready.then((scope) => scope.dispatchEvent(new MessageEvent("message", { data })));
    }
  };
  window.Worker = window.IFrameWorker;
}
