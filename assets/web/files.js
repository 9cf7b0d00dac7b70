// The file picker, drops and downloads. The Go side is browser/files_js.go.
"use strict";

globalThis.shoplabFiles = (() => {
  const element = (tag, properties) => Object.assign(document.createElement(tag), properties);

  // pick resolves to a list of {path, file}, or to null for Cancel. kind is "folder", "zip", or "" for any files.
  function pick(title, kind) {
    const input = element("input", { type: "file", multiple: !kind, webkitdirectory: kind === "folder" });
    if (kind === "zip") input.accept = ".zip";
    const cancel = element("button", { textContent: "Cancel" });
    const panel = element("dialog", { style: "font: 16px sans-serif" });
    panel.append(element("p", { textContent: title }), input, cancel);
    document.body.append(panel);

    return new Promise((resolve) => {
      const listening = new AbortController();
      const finish = (list) => {
        listening.abort();
        panel.remove();
        resolve(list);
      };
      input.onchange = () => finish([...input.files].map((file) => ({ path: file.webkitRelativePath || file.name, file })));
      input.oncancel = panel.oncancel = cancel.onclick = () => finish(null);
      try {
        input.showPicker();
      } catch {
        panel.showModal(); // the user's click is too long ago, and the browser wants a new one
        return;
      }
      // Older browsers do not tell of Cancel. But once the page is used again, the picker has closed.
      const afterDoubleClick = performance.now() + 1000;
      const onUse = (event) => event.timeStamp > afterDoubleClick && !event.repeat && finish(null);
      for (const type of ["pointerdown", "keydown"]) {
        addEventListener(type, onUse, { capture: true, signal: listening.signal });
      }
    });
  }

  function download(name, bytes) {
    const address = URL.createObjectURL(new Blob([bytes], { type: "application/octet-stream" }));
    element("a", { href: address, download: name }).click();
    setTimeout(() => URL.revokeObjectURL(address), 60000); // some browsers first ask whether to allow it
  }

  // Go sets onDropped. It gets a list like pick's, in which a folder has no file.
  const files = { pick, download, onDropped: () => {} };

  // Left to itself, the browser would show the file in place of the page.
  addEventListener("dragover", (event) => event.preventDefault());
  addEventListener("drop", (event) => {
    event.preventDefault();
    const dropped = [...event.dataTransfer.items].filter((item) => item.kind === "file").map((item) => {
      const file = item.getAsFile();
      return { path: file.name, file: item.webkitGetAsEntry()?.isDirectory ? null : file };
    });
    if (dropped.length > 0) files.onDropped(dropped);
  });
  return files;
})();
